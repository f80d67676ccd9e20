package org.ridgeline.engine.routing.hierarchy;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * A {@link Hierarchy} with costs. Link l is travelled up as <em>leg</em> 2l and down as leg 2l + 1. A leg costs what the
 * best path between its ends through lower ranks does, so every shortest path is some legs up and then some down.
 */
public final class CustomizedHierarchy extends RouteIndex {
    public final Hierarchy hierarchy;
    public final double[] legCosts;
    final Lazy<LegHalves> halves;

    /** Up, and down. */
    final UsefulLegs[] useful;

    private CustomizedHierarchy(Hierarchy hierarchy, double[] costs, double[] legCosts) {
        super(hierarchy.graph, costs);
        this.hierarchy = hierarchy;
        this.legCosts = legCosts;
        halves = new Lazy<>(() -> new LegHalves(hierarchy, costs, legCosts));
        useful = UsefulLegs.of(hierarchy, legCosts);
    }

    public static CustomizedHierarchy of(Hierarchy hierarchy, double[] costs) {
        return new CustomizedHierarchy(hierarchy, costs, Customization.legCosts(hierarchy, costs));
    }

    public static CustomizedHierarchy read(Hierarchy hierarchy, double[] costs, SectionFile file) {
        return new CustomizedHierarchy(hierarchy, costs, file.doubles("legCosts"));
    }

    @Override
    public void write(SectionWriter file) {
        hierarchy.write(file);
        file.put("legCosts", legCosts);
    }

    @Override
    public RoutingMethod method() {
        return RoutingMethod.CCH;
    }

    @Override
    public RouteIndex withCosts(double[] changed) {
        return of(hierarchy, changed);
    }

    @Override
    public Router router() {
        return new HierarchyQuery(this);
    }

    @Override
    public Matrix matrix(List<TripEnd> columns, boolean forwards) {
        return new BucketMatrix(this, columns, forwards);
    }

    /** Sets, by rank, the cost from every node to one. A path's first leg up leads to a rank that is done already. */
    void costsTo(int node, double[] byRank) {
        UpwardSearch search = new UpwardSearch(this, false);
        search.searchFrom(TripEnd.at(node));
        Arrays.fill(byRank, Double.POSITIVE_INFINITY);
        for (int depth = 0; depth <= search.deepest; depth++) {
            byRank[search.ranks[depth]] = search.costs[depth];
        }
        for (int link = hierarchy.uppers.length - 1; link >= 0; link--) {
            int lower = hierarchy.lowers[link];
            byRank[lower] = Math.min(byRank[lower], legCosts[2 * link] + byRank[hierarchy.uppers[link]]);
        }
    }
}
