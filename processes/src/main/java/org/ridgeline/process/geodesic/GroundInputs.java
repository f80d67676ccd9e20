package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.HeapBudget;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.StreamedTerrain;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The inputs that say what can be walked on, and how it is read. */
@Group(Group.TERRAIN)
public record GroundInputs(
        TerrainInputs terrain,

        @Label(value = "Barriers", group = Group.WALKING)
        @DescribeParameter(
                name = "barriers",
                min = 0,
                description = "Polygons that cannot be entered, and lines that cannot be crossed.")
        @Nullable
        SimpleFeatureCollection barriers,

        @Label("Order of reading blocks")
        @DescribeParameter(
                name = "order",
                defaultValue = "frontier",
                meta = Inputs.ONE_OF + "frontier|spiral|ellipse",
                description = "The order in which the blocks of a prepared `terrain` are read.")
        String order) {
    /**
     * What a search asks of the ground.
     *
     * @param part of the frame; null for all
     * @param zones polygons in the frame whose outlines are to be edges
     * @param bytesPerVertex what the search keeps
     */
    public record Needs(@Nullable Envelope part, double longestEdge, List<Geometry> zones, double bytesPerVertex) {}

    /** The ground is streamed where it is prepared or too large for memory, unless something must be cut into it. */
    public WalkableGround open(TerrainSource source, Needs needs, Run run) {
        Frame frame = source.frame();
        List<Geometry> closed =
                barriers == null ? List.of() : readBarriers(new Layer("barriers", barriers), frame, run);
        boolean isCut = !closed.isEmpty() || !needs.zones.isEmpty();
        double bytesPerCell = needs.bytesPerVertex + (isCut ? HeapBudget.PER_STORED_VERTEX : 0);
        Optional<StreamedTerrain> blocks = isCut
                ? Optional.empty()
                : run.step(
                        "blocks",
                        0.1,
                        progress -> source.streamable(
                                needs.longestEdge,
                                needs.part == null
                                        ? bytesPerCell
                                        : bytesPerCell
                                                * Math.min(
                                                        1,
                                                        needs.part.getArea()
                                                                / frame.metricBounds()
                                                                        .getArea()),
                                progress));
        run.report("streamed", blocks.isPresent());
        if (blocks.isPresent()) {
            return WalkableGround.streamed(
                    frame, blocks.get(), Choices.of(Streaming.Order.class, order), needs.bytesPerVertex);
        }
        Surface surface = run.step(
                "terrain",
                0.15,
                progress -> source.needing(bytesPerCell).surface(needs.part, needs.longestEdge, progress));
        run.report("triangles", surface.triangleCount());
        return WalkableGround.inMemory(
                frame,
                surface,
                isCut
                        ? run.step("cut", 0.2, progress -> new MeshCutter(surface, closed, needs.zones, progress))
                        : null);
    }

    private static List<Geometry> readBarriers(Layer layer, Frame frame, Run run) {
        List<Geometry> barriers = new ArrayList<>();
        SkippedFeatures skipped = new SkippedFeatures("Barrier");
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            if (shape.isEmpty() || !Shapes.parts(shape, Point.class).isEmpty() || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "is not a line or a polygon with coordinates");
            } else {
                barriers.addAll(Shapes.parts(shape, LineString.class));
                barriers.addAll(Areas.repaired(shape, layer, row, run));
            }
        });
        skipped.failIfAny(layer);
        if (!barriers.isEmpty()
                && barriers.stream()
                        .noneMatch(barrier -> barrier.getEnvelopeInternal().intersects(frame.metricBounds()))) {
            run.assume(
                    Assumption.BARRIERS_ELSEWHERE,
                    "Nothing of `barriers` lies on the terrain, " + frame.describe() + ". They are taken to be in "
                            + layer.describeCrs(frame.crs()) + ".");
        }
        return barriers;
    }
}
