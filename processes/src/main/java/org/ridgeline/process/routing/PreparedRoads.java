package org.ridgeline.process.routing;

import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.ScratchPool;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.routing.RouteIndexes;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.engine.routing.search.Trips;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.definition.RunNotes;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.store.MemoryCache;

/** A network that is ready for queries: its index, and its lines as the user gave them. Threads share it. */
public final class PreparedRoads {
    private final Lines lines;
    private final RouteIndex index;
    private final ScratchPool<Trips> trips;
    private final Supplier<EdgeFinder> finder;
    private final Supplier<Snapper> snapper;

    /**
     * What no cost affects.
     *
     * @param x the shapes' vertices in the layer's own coordinates
     * @param z their heights; empty unless they are draped
     * @param ids per edge, that of its feature
     */
    record Lines(
            Frame frame, EdgeShapes shapes, double[] x, double[] y, double[] z, List<String> ids, RunNotes notes) {}

    PreparedRoads(Lines lines, RouteIndex index) {
        this(lines, index, MemoryCache.once(() -> new EdgeFinder(lines.shapes)));
    }

    private PreparedRoads(Lines lines, RouteIndex index, Supplier<EdgeFinder> finder) {
        this.lines = lines;
        this.index = index;
        this.finder = finder;
        trips = new ScratchPool<>(() -> new Trips(index, lines.shapes));
        snapper = MemoryCache.once(() -> new Snapper(index, lines.shapes, finder.get()));
    }

    static PreparedRoads read(SectionFile file) {
        Lines lines = new Lines(
                Frame.read(file),
                EdgeShapes.read(file),
                file.doubles("sourceX"),
                file.doubles("sourceY"),
                file.doubles("sourceZ"),
                file.texts("ids"),
                RunNotes.read(file));
        return new PreparedRoads(
                lines,
                RouteIndexes.read(
                        RoutingMethod.valueOf(file.text("method")), Graph.read(file), file.doubles("costs"), file));
    }

    public void write(SectionWriter file) {
        lines.frame.write(file);
        lines.shapes.write(file);
        lines.notes.write(file);
        file.put("sourceX", lines.x)
                .put("sourceY", lines.y)
                .put("sourceZ", lines.z)
                .put("ids", lines.ids);
        file.put("method", List.of(index.method().name())).put("costs", index.costs());
        index.graph().write(file);
        index.write(file);
    }

    /** The same lines under another index. */
    PreparedRoads with(RouteIndex other) {
        return new PreparedRoads(lines, other, finder);
    }

    public Frame frame() {
        return lines.frame;
    }

    public EdgeShapes shapes() {
        return lines.shapes;
    }

    public RouteIndex index() {
        return index;
    }

    public RunNotes notes() {
        return lines.notes;
    }

    /** The id of each edge's feature. */
    public List<String> ids() {
        return lines.ids;
    }

    EdgeFinder finder() {
        return finder.get();
    }

    Snapper snapper() {
        return snapper.get();
    }

    Trips.Trip trip(EdgePoint from, EdgePoint to) {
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
        stretches.forEach(stretch -> points.addAll(lines.shapes.vertices(stretch, lines.x, lines.y, lines.z), false));
        if (points.size() == 1) {
            points.add(points.get(0));
        }
        return Shapes.FACTORY.createLineString(points.toCoordinateArray());
    }
}
