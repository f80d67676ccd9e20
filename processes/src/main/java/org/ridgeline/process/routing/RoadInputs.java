package org.ridgeline.process.routing;

import java.util.function.Supplier;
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
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.workspace.Cache;
import org.ridgeline.process.workspace.Fingerprint;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.process.workspace.Store;
import org.ridgeline.process.workspace.Workspace;

/** The inputs from which a network is prepared. */
@Group(Group.ROADS)
public record RoadInputs(
        NetworkInputs lines,
        CostInputs costs,
        RuleInputs rules,
        TerrainInputs terrain,

        @Input(label = "Algorithm", choices = "cch|dijkstra|bidirectional|astar|gridBounds|arcFlags|separator|labels")
        @Help("The algorithm; all are exact. Default: cch for an index, else bidirectional.")
        @Nullable
        String method,

        @Input(label = "Effort for the hierarchy", choices = "quick|thorough")
        @Help(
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
    public PreparedRoads open(@Nullable Prepared<PreparedRoads> index, Run run) {
        PreparedRoads roads =
                run.step("network", 0.4, progress -> index != null ? openIndex(index) : prepared(progress));
        roads.notes().tell(run);
        roads.notes()
                .fact("costUnit")
                .ifPresent(words -> run.unit(
                        switch (words) {
                            case "seconds" -> "s";
                            case "metres" -> "m";
                            case "J/kg" -> words;
                            default -> Output.USERS_UNIT;
                        }));
        return Workspace.current().worksOn(PreparedRoads.class, roads);
    }

    private PreparedRoads prepared(Progress progress) {
        RoutingMethod chosen = methodOr(RoutingMethod.BIDIRECTIONAL);
        String print = Fingerprint.of(this);
        Supplier<PreparedRoads> work = () -> PreparedRoadsBuilder.build(this, chosen, Cluster.THREADS, progress);
        return Cache.recall(
                print,
                PreparedRoads.class,
                () -> chosen.hasTables()
                        ? Store.cached(
                                print, SectionFile.Kind.ROUTE_INDEX, PreparedRoads::read, work, PreparedRoads::write)
                        : work.get());
    }

    private PreparedRoads openIndex(Prepared<PreparedRoads> index) {
        if (lines.network() != null
                || terrain.isGiven()
                || ordering != null
                || !costs.equals(CostInputs.NONE)
                || !rules.equals(RuleInputs.NONE)) {
            throw new BadInputException(
                    "An `index` has its lines, costs and rules in it. Give it alone, or with `changes`.");
        }
        PreparedRoads roads = index.held()
                .orElseGet(() -> Cache.recall(index.version(), PreparedRoads.class, () -> {
                    try (SectionFile file = index.open()) {
                        return PreparedRoads.read(file);
                    }
                }));
        RoutingMethod own = roads.index().method();
        if (methodOr(own) != own && methodOr(own).hasTables()) {
            throw new BadInputException(
                    index.name() + " was prepared for the `method` " + Choices.nameOf(own) + ", not " + method + ".");
        }
        return roads.indexed(methodOr(own), Effort.QUICK, Cluster.THREADS, Progress.NONE);
    }
}
