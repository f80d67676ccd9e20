package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geodesic.mesh.Cuts;
import org.ridgeline.engine.geodesic.mesh.GridMesh;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.StreamedTerrain;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.workspace.HeapBudget;

/** The inputs that say what can be walked on, and how it is read. */
@Group(Group.TERRAIN)
public record GroundInputs(
        TerrainInputs terrain,

        @Input(label = "Barriers", group = Group.WALKING, shapes = "line|polygon")
        @Help("Polygons that cannot be entered, and lines that cannot be crossed.")
        @Nullable
        SimpleFeatureCollection barriers,

        @Input(label = "Order of reading blocks", preset = "frontier", choices = "frontier|spiral|ellipse")
        @Help("The order in which the blocks of a prepared `terrain` are read.")
        String order) {
    /** On a TIN, edges are split to this many cells, as a raster's costs are linear within a triangle. */
    private static final double CELLS_PER_EDGE = 4;

    /** A DEM's triangles are not divided into more vertices than this. */
    private static final double MOST_REFINED = 50e6;

    /**
     * What a search asks of the ground.
     *
     * @param part of the frame; null for all
     * @param longestEdge of a TIN
     * @param refinement how many times a DEM's triangles are divided along a side
     * @param bytesPerVertex what the search keeps
     */
    public record Needs(
            @Nullable Envelope part,
            double longestEdge,
            int refinement,
            Cuts cuts,
            double bytesPerVertex,
            boolean mayStream) {
        /** Those of a search for lengths. */
        public Needs(@Nullable Envelope part, double longestEdge, double bytesPerVertex) {
            this(part, longestEdge, 1, Cuts.NONE, bytesPerVertex, true);
        }

        public Needs inMemory() {
            return new Needs(part, longestEdge, refinement, cuts, bytesPerVertex, false);
        }
    }

    /** The longest that a TIN's edges may be under a raster. */
    public static double longestEdge(CellLayout cells, Frame frame) {
        return CELLS_PER_EDGE * Math.sqrt(frame.metricBounds().getArea() / cells.columns() / cells.rows());
    }

    /** The ground is streamed where it is prepared or too large for memory, unless it must be cut or refined. */
    public WalkableGround open(TerrainSource source, Needs needs, Run run) {
        if (source.isGrid()) {
            CellLayout cells = source.layout(needs.part, null);
            GridMesh.checkSize(cells.columns(), cells.rows());
        }
        Frame frame = source.frame();
        Cuts cuts = needs.cuts.withBarriers(
                barriers == null ? List.of() : readBarriers(new Layer("barriers", barriers), frame, run));
        boolean isCut = !cuts.equals(Cuts.NONE);
        double bytesPerVertex = needs.bytesPerVertex + (isCut ? HeapBudget.PER_STORED_VERTEX : 0);
        int refinement = source.isGrid()
                ? affordable(needs.refinement, source.layout(needs.part, null), bytesPerVertex, run)
                : 1;
        double share = needs.part == null
                ? 1
                : Math.min(1, needs.part.getArea() / frame.metricBounds().getArea());
        Optional<StreamedTerrain> blocks = isCut || refinement > 1 || !needs.mayStream || !fitsOneMesh(source)
                ? Optional.empty()
                : run.step(
                        "blocks",
                        0.1,
                        progress -> source.streamable(needs.longestEdge, bytesPerVertex * share, progress));
        run.report("streamed", blocks.isPresent());
        if (blocks.isPresent()) {
            return WalkableGround.streamed(
                    frame, blocks.get(), Choices.of(Streaming.Order.class, order), needs.bytesPerVertex);
        }
        Surface surface = run.step(
                "terrain",
                0.15,
                progress -> source.needing(bytesPerVertex).surface(needs.part, needs.longestEdge, progress));
        run.report("triangles", surface.triangleCount());
        Surface fine = refinement > 1 && surface instanceof GridSurface grid ? grid.refined(refinement) : surface;
        MeshCutter cutting = isCut ? run.step("cut", 0.2, progress -> new MeshCutter(fine, cuts, progress)) : null;
        WalkableMesh mesh = cutting == null ? WalkableMesh.of(fine) : cutting.mesh();
        return new WalkableGround(frame, surface, () -> mesh, cutting, false, null);
    }

    /** Streaming takes the whole terrain, however little of it is needed. */
    private static boolean fitsOneMesh(TerrainSource source) {
        CellLayout all = source.isGrid() ? source.layout(null, null) : null;
        return all == null || GridMesh.fits(all.columns(), all.rows());
    }

    private static int affordable(int refinement, CellLayout cells, double bytesPerVertex, Run run) {
        double most = Math.min(MOST_REFINED, HeapBudget.available() / bytesPerVertex);
        int times = (int) Math.max(1, Math.min(refinement, Math.sqrt(most / cells.columns() / cells.rows())));
        if (times < refinement) {
            run.assume(
                    Assumption.NOT_REFINED,
                    "`friction` or `steinerPoints` asks for cells " + refinement
                            + " times finer than the DEM's, but there is room for " + times
                            + " times. Narrow cheap ground may be missed. Crop the DEM.");
        }
        if (times > 1) {
            run.report("refinement", times);
        }
        return times;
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
        CostShapes.checkOnTerrain(barriers, layer, Assumption.BARRIERS_ELSEWHERE, frame, run);
        return barriers;
    }
}
