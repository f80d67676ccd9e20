package org.ridgeline.process.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.turns.TurnGraph;
import org.ridgeline.engine.routing.turns.TurnRule;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.routing.tags.Profile;
import org.ridgeline.process.routing.tags.Tags;

/** Makes turn rules of OpenStreetMap's restrictions and of a {@code turns} table. */
final class RoadTurns {
    /** A table's point means the nearest junction of its roads within so many metres. */
    private static final double POINT_REACH = 25;

    /** Conditions that cars and bicycles do not meet. */
    private static final Pattern FOR_LORRIES = Pattern.compile("(weight|weightrating|length|height|width)\\s*>");

    private final RoadNetwork roads;
    private final Graph graph;
    private final List<String> ids;
    private final double[] costs;
    private final List<TurnRule> rules = new ArrayList<>();

    /** @param ids per edge, that of its feature */
    RoadTurns(RoadNetwork roads, List<String> ids, double[] costs) {
        this.roads = roads;
        this.ids = ids;
        this.costs = costs;
        graph = new Graph(
                roads.network().x(), roads.network().y(), roads.network().ends());
    }

    /** @param inSeconds whether the costs are those to which a profile's own for a U-turn can be added */
    TurnGraph expand(RuleInputs inputs, RoadTags tags, boolean inSeconds, Run run) {
        Profile profile = tags.profile();
        if (profile != null && !roads.restrictions().isEmpty()) {
            addRestrictions(profile, tags, run);
        }
        if (inputs.turns() != null) {
            addTable(new Layer("turns", inputs.turns()), tags, run);
        }
        double usual = profile != null && inSeconds ? profile.uTurnSeconds() : 0;
        TurnGraph turns = TurnGraph.of(graph, costs, rules, Objects.requireNonNullElse(inputs.uTurnCost(), usual));
        run.report("turnNodes", turns.graph().nodeCount() - graph.nodeCount());
        return turns;
    }

    private void addTable(Layer table, RoadTags tags, Run run) {
        List<Layer.Row> rows = new ArrayList<>();
        table.forEach(rows::add);
        List<TurnPaths.Turn> turns = turnsOf(table, rows, false);
        TurnPaths paths = new TurnPaths(graph, ids, turns);
        Layer.Field cost = table.find("cost").orElse(null);
        Mapping toMetres =
                roads.frame().sourceFrom(table, run).then(roads.frame().toMetres());
        SkippedFeatures skipped = new SkippedFeatures("Turn");
        for (int i = 0; i < rows.size(); i++) {
            Layer.Row row = rows.get(i);
            TurnPaths.Turn turn = turns.get(i);
            Optional<String> unknown = turn.ids()
                    .filter(id -> !paths.has(id) && !tags.isLeftOut(id))
                    .findFirst();
            double given = cost == null || cost.of(row) == null ? -1 : cost.number(row);
            List<int[]> found = at(toMetres.map(row.geometry()), POINT_REACH, paths.of(turn));
            if (turn.from().isEmpty() || turn.to().isEmpty()) {
                skipped.add(row.id(), "lacks its from or its to");
            } else if (unknown.isPresent()) {
                skipped.add(row.id(), "names the road " + unknown.get() + ", and `network` has none with that id");
            } else if (Double.isNaN(given)) {
                skipped.add(row.id(), "has a cost that is not a plain number");
            } else if (found.isEmpty() && turn.ids().allMatch(paths::has)) {
                skipped.add(
                        row.id(),
                        "is between roads that do not meet" + (row.geometry() instanceof Point ? " at its point" : ""));
            }
            found.forEach(path -> add(path, given < 0 ? Double.POSITIVE_INFINITY : given));
        }
        skipped.failIfAny(table);
        run.report("turns", rows.size());
    }

    /** A restriction has no effect if it is for others, or if the roads that it bans are not in the network. */
    private void addRestrictions(Profile profile, RoadTags tags, Run run) {
        List<Layer.Row> rows = roads.restrictions();
        List<TurnPaths.Turn> turns = turnsOf(roads.layer(), rows, true);
        TurnPaths paths = new TurnPaths(graph, ids, turns);
        List<String> broken = new ArrayList<>();
        int obeyed = 0;
        int timed = 0;
        for (int i = 0; i < rows.size(); i++) {
            Tags own = tags.of(rows.get(i));
            String key = profile.restrictionKey(own);
            String kind = own.get(key);
            TurnPaths.Turn turn = turns.get(i);
            Geometry via = roads.frame().toMetres().map(rows.get(i).geometry());
            if (key.isEmpty()
                    || kind.startsWith("none")
                    || kind.contains("_on_red")
                    || FOR_LORRIES.matcher(kind).find()
                    || !isEntered(turn, via, paths)) {
                continue;
            }
            List<int[]> found = at(via, Tolerances.ON_ROAD, paths.of(turn));
            List<int[]> open = found.stream().filter(this::isOpen).toList();
            if (kind.startsWith("only_") && !open.isEmpty()) {
                banAllBut(open, paths);
            } else if (kind.startsWith("no_") && !found.isEmpty()) {
                found.forEach(path -> add(path, Double.POSITIVE_INFINITY));
            } else {
                if (!kind.startsWith("no_")
                        || !turn.to().isEmpty() && turn.ids().allMatch(paths::has)) {
                    broken.add(rows.get(i).id().toString());
                }
                continue;
            }
            obeyed++;
            timed += kind.contains("@")
                            || !own.get("hour_on").isEmpty()
                            || !own.get("day_on").isEmpty()
                    ? 1
                    : 0;
        }
        run.report("restrictions", obeyed);
        if (timed > 0) {
            run.assume(
                    Assumption.TIME_IGNORED,
                    timed + " turn restrictions hold only at some times. They are obeyed at all times here.");
        }
        if (!broken.isEmpty()) {
            run.assume(
                    Assumption.TURNS_LEFT_OUT,
                    broken.size()
                            + " turn restrictions are left out, as their roads are missing or closed or do not meet, or their kind is unknown. Among their relations are "
                            + String.join(", ", broken.subList(0, Math.min(broken.size(), 5))) + ".");
        }
    }

    /** Whether a trip can come to a restriction at all. */
    private boolean isEntered(TurnPaths.Turn turn, Geometry via, TurnPaths paths) {
        return (!via.isEmpty() || turn.via().stream().anyMatch(paths::has))
                && paths.arcsOf(turn.from()).anyMatch(arc -> Double.isFinite(costs[arc]));
    }

    /** Bans leaving some paths, at each of their junctions. */
    private void banAllBut(List<int[]> allowed, TurnPaths paths) {
        for (int[] path : allowed) {
            for (int length = 1; length < path.length; length++) {
                paths.onwards(Arrays.copyOf(path, length))
                        .filter(start -> allowed.stream()
                                .noneMatch(other -> other.length >= start.length
                                        && Arrays.equals(other, 0, start.length, start, 0, start.length)))
                        .forEach(start -> add(start, Double.POSITIVE_INFINITY));
            }
        }
    }

    /** With a point, the paths whose first junction is the nearest to it, if that is within a distance. */
    private List<int[]> at(Geometry place, double reach, List<int[]> paths) {
        if (!(place instanceof Point) || place.isEmpty()) {
            return paths;
        }
        ToDoubleFunction<int[]> distance = path -> place.getCoordinate()
                .distance(new Coordinate(graph.x[graph.head(path[0])], graph.y[graph.head(path[0])]));
        double least =
                Math.min(reach, paths.stream().mapToDouble(distance).min().orElse(0));
        return paths.stream()
                .filter(path -> distance.applyAsDouble(path) <= least)
                .toList();
    }

    private boolean isOpen(int[] path) {
        return Arrays.stream(path).allMatch(arc -> Double.isFinite(costs[arc]));
    }

    /** A rule on a way that is closed would only add nodes. */
    private void add(int[] path, double cost) {
        if (isOpen(path)) {
            rules.add(new TurnRule(path, cost));
        }
    }

    /** A table's own ids may have spaces in them, so only its via roads are a list. */
    private static List<TurnPaths.Turn> turnsOf(Layer layer, List<Layer.Row> rows, boolean areLists) {
        Layer.Field from = layer.field(OsmFields.FROM);
        Layer.Field to = layer.field(OsmFields.TO);
        Layer.Field via = layer.find(OsmFields.VIA).orElse(null);
        return rows.stream()
                .map(row -> new TurnPaths.Turn(
                        idsIn(from.of(row), areLists),
                        idsIn(via == null ? null : via.of(row), true),
                        idsIn(to.of(row), areLists)))
                .toList();
    }

    private static Set<String> idsIn(@Nullable Object value, boolean isList) {
        if (value == null) {
            return Set.of();
        }
        String text = Layer.asId(value).toString().strip();
        return isList ? new LinkedHashSet<>(List.of(text.split("[\\s;]+", 0))) : Set.of(text);
    }
}
