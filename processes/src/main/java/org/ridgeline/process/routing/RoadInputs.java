package org.ridgeline.process.routing;

import java.util.function.Supplier;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.routing.RouteIndexes;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.store.Fingerprint;
import org.ridgeline.process.store.MemoryCache;
import org.ridgeline.process.store.OpenData;
import org.ridgeline.process.store.Store;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The inputs from which a network is prepared. */
@Group(Group.ROADS)
public record RoadInputs(
        NetworkInputs lines,
        CostInputs costs,
        RuleInputs rules,
        TerrainInputs terrain,

        @Label("Algorithm")
        @DescribeParameter(
                name = "method",
                min = 0,
                meta = Inputs.ONE_OF + "cch|dijkstra|bidirectional|astar|gridBounds|arcFlags|separator|labels",
                description = "The algorithm; all are exact. Default: cch for an index, else bidirectional.")
        @Nullable
        String method,

        @Label("Effort for the hierarchy")
        @DescribeParameter(
                name = "ordering",
                min = 0,
                meta = Inputs.ONE_OF + "quick|thorough",
                description =
                        "How cch and labels order the junctions. Thorough takes longer, for a smaller and quicker index. Default: thorough for labels, else quick.")
        @Nullable
        String ordering) {
    public static final String ALTERNATIVES = "network|index";
    public static final String INDEX = "A prepared network, in place of `network` and the inputs that go with it.";

    public RoutingMethod methodOr(RoutingMethod usual) {
        return method == null ? usual : Choices.of(RoutingMethod.class, method);
    }

    Effort effortFor(RoutingMethod chosen) {
        if (ordering != null && !chosen.hasHierarchy()) {
            throw new BadInputException("`ordering` goes with the `method` cch or labels.");
        }
        return ordering == null ? RouteIndexes.usualEffort(chosen) : Choices.of(Effort.class, ordering);
    }

    /** The roads of an index, or of these inputs, which are prepared only the first time that they are seen. */
    public PreparedRoads open(@Nullable String index, Run run) {
        PreparedRoads roads =
                run.step("network", 0.4, progress -> index != null ? openIndex(index) : prepared(run, progress));
        roads.notes().tell(run);
        run.keep(Frame.class, roads.frame());
        return run.keep(PreparedRoads.class, roads);
    }

    private PreparedRoads prepared(Run run, Progress progress) {
        run.keep(TerrainInputs.class, terrain);
        RoutingMethod chosen = methodOr(RoutingMethod.BIDIRECTIONAL);
        String print = Fingerprint.of(this);
        Supplier<PreparedRoads> work = () -> {
            Run notes = new Run("network", null);
            PreparedRoads built = PreparedRoadsBuilder.build(this, chosen, notes, progress);
            notes.kept(TerrainSource.class).ifPresent(source -> run.keep(TerrainSource.class, source));
            return built;
        };
        return MemoryCache.recall(
                print,
                PreparedRoads.class,
                () -> chosen.hasTables()
                        ? Store.cached(
                                print, SectionFile.Kind.ROUTE_INDEX, PreparedRoads::read, work, PreparedRoads::write)
                        : work.get());
    }

    private PreparedRoads openIndex(String index) {
        if (lines.network() != null
                || terrain.isGiven()
                || ordering != null
                || !costs.equals(CostInputs.NONE)
                || !rules.equals(RuleInputs.NONE)) {
            throw new BadInputException(
                    "An `index` has its lines, costs and rules in it. Give it alone, or with `changes`.");
        }
        PreparedRoads roads = OpenData.find(index, PreparedRoads.class)
                .orElseGet(() ->
                        Store.load(index, SectionFile.Kind.ROUTE_INDEX, PreparedRoads.class, PreparedRoads::read));
        RoutingMethod own = roads.index().method();
        if (methodOr(own) != own && methodOr(own).hasTables()) {
            throw new BadInputException(
                    index + " was prepared for the `method` " + Choices.nameOf(own) + ", not " + method + ".");
        }
        return roads.indexed(methodOr(own), Effort.QUICK, Cluster.THREADS, Progress.NONE);
    }
}
