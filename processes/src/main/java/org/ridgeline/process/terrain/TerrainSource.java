package org.ridgeline.process.terrain;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;

/** A terrain whose place is known and whose heights need not have been read. */
public interface TerrainSource {
    Frame frame();

    /** Whether its surface is that of a DEM's own cells. */
    default boolean isGrid() {
        return false;
    }

    /** The cells of a raster over the surface that {@link #surface} gives: a DEM's own, or of a size over a TIN. */
    CellLayout layout(@Nullable Envelope needed, @Nullable Double cellSize);

    /**
     * Builds the surface.
     *
     * @param needed the part of the frame that matters, or null for all; more may be given
     * @param longestEdge a TIN's edges are split to this length
     */
    Surface surface(@Nullable Envelope needed, double longestEdge, Progress progress);

    /** A surface to draw a part of the frame from: one that has been built, if that holds it. */
    default Surface surfaceToDraw(Envelope part) {
        return surface(part, Double.POSITIVE_INFINITY, Progress.NONE);
    }

    /** The same terrain, with all that has been built of it, for another run. */
    TerrainSource reportingTo(Run run);

    /** The same terrain for work that takes so much per cell beside the heights, so that a DEM that is too large is refused at once. */
    default TerrainSource needing(double bytesPerCell) {
        return this;
    }

    /** The terrain in blocks, if it is prepared, or if a search that takes so much per cell would not fit in memory. */
    default Optional<StreamedTerrain> streamable(double longestEdge, double bytesPerCell, Progress progress) {
        return Optional.empty();
    }

    /** All its triangles, in its own coordinates and wound counter-clockwise. */
    Triangles ownTriangles(Progress progress);
}
