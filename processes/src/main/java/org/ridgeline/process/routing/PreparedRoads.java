package org.ridgeline.process.routing;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.RouteIndexes;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.RoadCosts;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.trips.Roads;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.engine.routing.trips.Terminal;
import org.ridgeline.engine.routing.trips.Trips;
import org.ridgeline.engine.routing.turns.TurnGraph;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.definition.RunNotes;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;

/** A network that is ready for queries: its index, and its lines as the user gave them. Threads share it. */
public final class PreparedRoads {
    private static final String OFF_STREET = "offStreet";
    private static final String TEXT_IDS = "textIds";
    private static final String LEFT_OUT = "leftOut";
    private static final String ROAD_COSTS = "roadCosts";

    private final Lines lines;
    private final Roads roads;
    private final ScratchPool<Trips> trips;
    private final Supplier<EdgeFinder> finder;
    private final Supplier<Snapper> snapper;

    /**
     * What no cost affects.
     *
     * @param x the shapes' vertices in the layer's own coordinates
     * @param z their heights; empty unless they are draped
     * @param ids per edge, that of its feature
     * @param hasTextIds whether results give those as text even where they look like numbers
     * @param leftOut the ids of the lines that the profile does not admit
     * @param offStreet the edges that points keep off
     */
    record Lines(
            Frame frame,
            double[] x,
            double[] y,
            double[] z,
            List<String> ids,
            boolean hasTextIds,
            List<String> leftOut,
            BitSet offStreet,
            RunNotes notes) {}

    PreparedRoads(Lines lines, Roads roads) {
        this(lines, roads, new Lazy<>(() -> new EdgeFinder(roads.shapes())));
    }

    private PreparedRoads(Lines lines, Roads roads, Supplier<EdgeFinder> finder) {
        this(lines, roads, finder, new Lazy<>(() -> new Snapper(roads, finder.get(), lines.offStreet)));
    }

    private PreparedRoads(Lines lines, Roads roads, Supplier<EdgeFinder> finder, Supplier<Snapper> snapper) {
        this.lines = lines;
        this.roads = roads;
        this.finder = finder;
        this.snapper = snapper;
        trips = new ScratchPool<>(() -> new Trips(roads));
    }

    /** Format version 1 has no turns, so that its graph is its roads, and knows no bridges. */
    static PreparedRoads read(SectionFile file) {
        Lines lines = new Lines(
                Frame.read(file),
                file.doubles("sourceX"),
                file.doubles("sourceY"),
                file.doubles("sourceZ"),
                file.texts("ids"),
                file.has(TEXT_IDS),
                file.has(LEFT_OUT) ? file.texts(LEFT_OUT) : List.of(),
                file.has(OFF_STREET) ? BitSet.valueOf(file.longs(OFF_STREET)) : new BitSet(),
                RunNotes.read(file));
        EdgeShapes shapes = EdgeShapes.read(file);
        TurnGraph turns = TurnGraph.read(file);
        double[] costs = file.doubles(file.has(ROAD_COSTS) ? ROAD_COSTS : "costs");
        RouteIndex index =
                RouteIndexes.read(RoutingMethod.valueOf(file.text("method")), turns.graph(), turns.costs(costs), file);
        return new PreparedRoads(lines, new Roads(shapes, turns, new RoadCosts(shapes, costs), index));
    }

    public void write(SectionWriter file) {
        lines.frame.write(file);
        shapes().write(file);
        lines.notes.write(file);
        file.put("sourceX", lines.x)
                .put("sourceY", lines.y)
                .put("sourceZ", lines.z)
                .put("ids", lines.ids);
        file.put(OFF_STREET, lines.offStreet.toLongArray()).put(LEFT_OUT, lines.leftOut);
        file.put("method", List.of(index().method().name()))
                .put(ROAD_COSTS, roads.costs().totals());
        if (lines.hasTextIds) {
            file.put(TEXT_IDS, new int[0]);
        }
        roads.turns().write(file);
        index().write(file);
    }

    /** The same roads under the index of a method. */
    PreparedRoads indexed(RoutingMethod method, Effort effort, Cluster cluster, Progress progress) {
        return method == index().method()
                ? this
                : with(roads.with(
                        RouteIndexes.prepare(method, roads.graph(), index().costs(), effort, cluster, progress)));
    }

    /** The same lines with other costs. Points snap to them as they did. */
    public PreparedRoads with(Roads other) {
        return new PreparedRoads(lines, other, finder, snapper);
    }

    public Roads roads() {
        return roads;
    }

    public Frame frame() {
        return lines.frame;
    }

    public EdgeShapes shapes() {
        return roads.shapes();
    }

    public RouteIndex index() {
        return roads.index();
    }

    public RunNotes notes() {
        return lines.notes;
    }

    /** The id of each edge's feature. */
    public List<String> ids() {
        return lines.ids;
    }

    /** The same for one edge, with the type that it has in results. */
    public Object idOf(int edge) {
        return lines.hasTextIds ? lines.ids.get(edge) : Layer.asId(lines.ids.get(edge));
    }

    /** The ids of the lines that the profile does not admit. */
    public List<String> leftOut() {
        return lines.leftOut;
    }

    public EdgeFinder finder() {
        return finder.get();
    }

    public Snapper snapper() {
        return snapper.get();
    }

    public Trips.Trip trip(Terminal from, Terminal to) {
        return trips.call(own -> own.between(from, to));
    }

    /** A table of lines, which have heights if the roads do. */
    public ResultTable table(String name) {
        return lines.z.length > 0
                ? ResultTable.withHeights(name, LineString.class, frame().crs())
                : ResultTable.flat(name, LineString.class, frame().crs());
    }

    /** The line along some stretches, in the layer's own coordinates. */
    public LineString line(List<EdgePart> stretches) {
        CoordinateList points = new CoordinateList();
        stretches.forEach(stretch -> points.addAll(shapes().vertices(stretch, lines.x, lines.y, lines.z), false));
        if (points.size() == 1) {
            points.add(points.get(0));
        }
        return Shapes.FACTORY.createLineString(points.toCoordinateArray());
    }
}
