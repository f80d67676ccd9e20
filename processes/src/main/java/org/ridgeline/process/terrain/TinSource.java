package org.ridgeline.process.terrain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Points;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Bisection;
import org.ridgeline.engine.mesh.OverlapException;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.mesh.Untangler;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;

/** A layer of 3D triangles as a terrain. */
public final class TinSource implements TerrainSource {
    /** An edge this long in degrees stays within centimetres of straight in the frame. */
    private static final double STRAIGHT_EDGE = 1000;

    private final @Nullable Layer layer;

    /** The row of each triangle, from 1. */
    private final IntList rows = new IntList();

    private final Triangles triangles;
    private final Frame frame;

    /** By their longest edges. */
    private final Map<Double, Surface> surfaces = new ConcurrentHashMap<>();

    TinSource(Layer layer, @Nullable CoordinateReferenceSystem crs, @Nullable String zUnit, Run run) {
        Triangles given = read(layer, run);
        run.assumed(layer.assumed());
        Optional<Layer> joined = layer.joined(given.bounds(), crs);
        this.layer = joined.orElse(layer);
        triangles = joined.map(whole -> read(whole, run)).orElse(given);
        frame = Frame.of(layer.name(), layer.crs(), crs, triangles.bounds(), triangles.vertexCount(), run);
        double declared = HeightUnit.declared(layer.metresUp(), crs, frame);
        boolean own =
                Double.isNaN(declared) && HeightUnit.isInFeet(frame.crs()) && TinFeatures.areInMetres(layer, frame);
        double metresUp = HeightUnit.metresUp(zUnit, own ? 1 : declared, layer.name(), frame.crs(), run);
        double[] z = triangles.z();
        Arrays.setAll(z, vertex -> z[vertex] * metresUp);
    }

    /** Triangles that have no features, such as those of a prepared terrain. */
    public TinSource(Triangles triangles, Frame frame) {
        layer = null;
        this.triangles = triangles;
        this.frame = frame;
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public Surface surface(@Nullable Envelope needed, double longestEdge, Progress progress) {
        return surfaces.computeIfAbsent(longestEdge, edge -> surface(triangles, frame, edge, "`tin`"));
    }

    @Override
    public Surface surfaceToDraw(Envelope part) {
        return surfaces.values().stream().findAny().orElseGet(() -> TerrainSource.super.surfaceToDraw(part));
    }

    @Override
    public TerrainSource reportingTo(Run run) {
        return this;
    }

    @Override
    public CellLayout layout(@Nullable Envelope needed, @Nullable Double cellSize) {
        return CellLayout.over(frame, cellSize);
    }

    public Layer layer() {
        return Objects.requireNonNull(layer);
    }

    @Override
    public Triangles ownTriangles(Progress progress) {
        try {
            return Untangler.wind(triangles);
        } catch (OverlapException e) {
            throw noSheet("`tin`", e, BadInputException.place(e.x(), e.y()));
        }
    }

    /** The layer's own triangles, wound alike. A visitor sees the feature of each, in order. */
    public Triangles triangles(Consumer<Layer.Row> visitor) {
        AtomicInteger next = new AtomicInteger();
        layer().forEach(row -> {
            for (; next.get() < rows.size() && rows.get(next.get()) == row.number(); next.incrementAndGet()) {
                visitor.accept(row);
            }
        });
        return ownTriangles(Progress.NONE);
    }

    /** Lays triangles from the source's coordinates in the frame. Rounding and bending may turn slivers over. */
    static Tin surface(Triangles source, Frame frame, double longestEdge, String input) {
        Triangles metric;
        try {
            Triangles sheet = Untangler.untangle(source);
            if (!frame.isLinear()) {
                sheet = Untangler.untangle(Bisection.refine(
                        sheet, STRAIGHT_EDGE / Math.max(frame.metresPerUnit().x, frame.metresPerUnit().y)));
            }
            metric = frame.toMetres().map(sheet);
        } catch (OverlapException e) {
            throw noSheet(input, e, BadInputException.place(e.x(), e.y()));
        }
        try {
            metric = Untangler.untangle(metric);
            return Tin.of(
                    Double.isFinite(longestEdge) ? Untangler.untangle(Bisection.refine(metric, longestEdge)) : metric);
        } catch (OverlapException e) {
            throw noSheet(input, e, frame.place(e.x(), e.y()));
        }
    }

    private static BadInputException noSheet(String input, OverlapException fault, String place) {
        return new BadInputException(
                "The triangles of " + input + " do not form one surface: " + fault.getMessage() + " near " + place
                        + ".",
                fault);
    }

    private Triangles read(Layer layer, Run run) {
        rows.clear();
        Points points = new Points();
        IntList corners = new IntList();
        SkippedFeatures skipped = new SkippedFeatures("Triangle");
        SkippedFeatures lost = new SkippedFeatures("Triangle");
        layer.forEach(row -> {
            List<Polygon> polygons = Shapes.parts(row.geometry(), Polygon.class);
            if (polygons.isEmpty()) {
                lost.add(row.id(), "is not a polygon");
            }
            for (Polygon polygon : polygons) {
                if (polygon.getNumPoints() != 4) {
                    throw new BadInputException("Feature " + row.id() + " of " + layer.name()
                            + " is not a triangle: it has " + (polygon.getNumPoints() - 1) + " corners.");
                }
                Coordinate[] ring = polygon.getCoordinates();
                int[] vertices = new int[3];
                Arrays.setAll(vertices, i -> vertex(points, ring[i], layer, row));
                if (vertices[0] == vertices[1] || vertices[1] == vertices[2] || vertices[2] == vertices[0]) {
                    skipped.add(row.id(), "has no area");
                } else {
                    corners.add(vertices[0], vertices[1], vertices[2]);
                    rows.add(row.number());
                }
            }
        });
        if (corners.isEmpty()) {
            throw (lost.count() > 0 ? lost : skipped).nothingLeft(layer);
        }
        skipped.warn(run);
        lost.assume(Assumption.GROUND_LEFT_OUT, run);
        return new Triangles(points.xs(), points.ys(), points.zs(), corners.toArray());
    }

    private static int vertex(Points points, Coordinate corner, Layer layer, Layer.Row row) {
        double z = corner.getZ();
        if (!Double.isFinite(corner.x + corner.y + z)) {
            throw new BadInputException("Feature " + row.id() + " of " + layer.name()
                    + " has a corner with no height. A TIN needs 3D triangles, as Triangulate writes them.");
        }
        int vertex = points.add(corner.x, corner.y, z);
        if (Math.abs(points.z(vertex) - z) > Tolerances.SNAP) {
            throw new BadInputException("The triangles of " + layer.name() + " give two heights at "
                    + BadInputException.place(corner.x, corner.y) + ": " + Numbers.text(points.z(vertex)) + " and "
                    + Numbers.text(z) + ".");
        }
        return vertex;
    }
}
