package org.ridgeline.engine.routing;

import static org.ridgeline.engine.routing.Graph.NONE;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * A {@link Hierarchy} with costs. Link l is travelled up as <em>leg</em> 2l and down as leg 2l + 1. A leg costs what the
 * best path between its ends through lower ranks does, so every shortest path is some legs up and then some down.
 * Customizing visits each triangle of links once.
 */
final class CustomizedHierarchy extends RouteIndex {
    final Hierarchy hierarchy;
    final double[] legCosts;

    /** Per leg, the two legs that it stands for; or {@code NONE} and an arc. */
    final int[] halves;

    private CustomizedHierarchy(Hierarchy hierarchy, double[] costs, double[] legCosts, int[] halves) {
        super(hierarchy.graph, costs);
        this.hierarchy = hierarchy;
        this.legCosts = legCosts;
        this.halves = halves;
    }

    static CustomizedHierarchy of(Hierarchy hierarchy, double[] costs) {
        int legs = 2 * hierarchy.uppers.length;
        CustomizedHierarchy customized = new CustomizedHierarchy(hierarchy, costs, new double[legs], new int[2 * legs]);
        customized.takeArcs();
        int[] linkTo = new int[hierarchy.ranks.length];
        for (int rank = 0; rank < linkTo.length; rank++) {
            customized.takeLowerTriangles(rank, linkTo);
        }
        return customized;
    }

    static CustomizedHierarchy read(Hierarchy hierarchy, double[] costs, SectionFile file) {
        return new CustomizedHierarchy(hierarchy, costs, file.doubles("legCosts"), file.ints("halves"));
    }

    @Override
    public void write(SectionWriter file) {
        hierarchy.write(file);
        file.put("legCosts", legCosts).put("halves", halves);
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
    public Matrix matrixTo(List<Access> targets) {
        return new BucketMatrix(this, targets);
    }

    /** Sets, by rank, the cost from every node to one. A path's first leg up leads to a rank that is done already. */
    void costsTo(int node, double[] byRank) {
        Climb climb = new Climb(this, false);
        climb.climbFrom(Access.at(node));
        Arrays.fill(byRank, Double.POSITIVE_INFINITY);
        for (int depth = 0; depth <= climb.deepest; depth++) {
            byRank[climb.ranks[depth]] = climb.costs[depth];
        }
        for (int link = hierarchy.uppers.length - 1; link >= 0; link--) {
            int lower = hierarchy.lowers[link];
            byRank[lower] = Math.min(byRank[lower], legCosts[2 * link] + byRank[hierarchy.uppers[link]]);
        }
    }

    private void takeArcs() {
        Arrays.fill(legCosts, Double.POSITIVE_INFINITY);
        for (int arc = 0; arc < costs.length; arc++) {
            int link = hierarchy.links[arc / 2];
            if (link != NONE) {
                offer(
                        2 * link + (hierarchy.ranks[graph.tail(arc)] < hierarchy.ranks[graph.head(arc)] ? 0 : 1),
                        costs[arc],
                        NONE,
                        arc);
            }
        }
    }

    private void takeLowerTriangles(int rank, int[] linkTo) {
        int[] uppers = hierarchy.uppers;
        for (int link = hierarchy.firstUp[rank]; link < hierarchy.firstUp[rank + 1]; link++) {
            linkTo[uppers[link]] = link;
        }
        for (int i = hierarchy.fromBelow.start(rank); i < hierarchy.fromBelow.end(rank); i++) {
            int near = hierarchy.fromBelow.item(i);
            double up = legCosts[2 * near];
            double down = legCosts[2 * near + 1];
            for (int far = near + 1, end = hierarchy.firstUp[hierarchy.lowers[near] + 1]; far < end; far++) {
                int link = linkTo[uppers[far]];
                offer(2 * link, down + legCosts[2 * far], 2 * near + 1, 2 * far);
                offer(2 * link + 1, legCosts[2 * far + 1] + up, 2 * far + 1, 2 * near);
            }
        }
    }

    private void offer(int leg, double cost, int first, int second) {
        if (cost < legCosts[leg]) {
            legCosts[leg] = cost;
            halves[2 * leg] = first;
            halves[2 * leg + 1] = second;
        }
    }
}
