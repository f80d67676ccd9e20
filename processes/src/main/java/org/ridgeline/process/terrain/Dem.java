package org.ridgeline.process.terrain;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.streaming.BlockedGrid;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Untangler;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.triangulation.GreedyInsertion;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.RunNotes;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterBand;
import org.ridgeline.process.workspace.Cache;
import org.ridgeline.process.workspace.HeapBudget;

/** A coverage as a terrain: its full-resolution surface, or a TIN within {@code maxError} of that. */
public final class Dem implements TerrainSource {

    /** What a cell takes of the heap while its height is in a file: its share of the pyramid. */
    public static final double BYTES_PER_SPILLED_CELL = 0.4;

    private static final int WINDOW_MARGIN = 2;
    private static final int BYTES_PER_TRIANGULATED_CELL = 200;

    private final GridCoverage2D coverage;
    private final RasterBand pixels;
    private final Frame frame;
    private final double metresPerUnit;
    private final double maxError;
    private final Run run;

    /** Stands for the cells, if they cannot change. */
    private final @Nullable String identity;

    /** The last surface of all its cells. */
    private final AtomicReference<Kept> whole;

    private final double bytesPerCell;

    public Dem(GridCoverage2D coverage, TerrainInputs inputs, Run run) {
        int band = Objects.requireNonNullElse(inputs.band(), 1) - 1;
        if (band >= coverage.getNumSampleDimensions()) {
            throw new BadInputException(
                    "`band` is " + (band + 1) + ", but `dem` has only " + coverage.getNumSampleDimensions() + ".");
        }
        this.coverage = coverage;
        pixels = new RasterBand(coverage, band);
        identity = Arrays.asList(Objects.requireNonNullElse(coverage.getPropertyNames(), new String[0]))
                                .contains(Coverages.IDENTITY)
                        && coverage.getSources().isEmpty()
                ? coverage.getProperty(Coverages.IDENTITY) + " " + band
                : null;
        checkSize("`dem`", pixels);
        if (coverage.getNumSampleDimensions() > 1 && inputs.band() == null) {
            run.assume(
                    Assumption.FIRST_BAND,
                    "`dem` has " + coverage.getNumSampleDimensions()
                            + " bands. The first is taken as the heights; `band` says otherwise.");
        }
        frame = Frame.of(
                "`dem`",
                Crs.known(coverage.getCoordinateReferenceSystem()),
                inputs.crs(),
                pixels.bounds(),
                (long) pixels.columns() * pixels.rows(),
                run);
        double declared = HeightUnit.declared(Coverages.metresPerUnit(coverage, band), inputs.crs(), frame);
        metresPerUnit = HeightUnit.metresUp(inputs.zUnit(), declared, "`dem`", frame.crs(), run);
        run.report("metresPerHeightUnit", metresPerUnit);

        maxError = inputs.maxError();
        bytesPerCell = 0;
        whole = new AtomicReference<>();
        this.run = run;
    }

    /** The cells of a prepared terrain, whose frame and unit are settled. */
    Dem(GridCoverage2D coverage, Frame frame, Run run) {
        this.coverage = coverage;
        pixels = new RasterBand(coverage);
        this.frame = frame;
        metresPerUnit = Coverages.metresPerUnit(coverage, 0);
        maxError = 0;
        bytesPerCell = 0;
        whole = new AtomicReference<>();
        identity = null;
        this.run = run;
    }

    /** Level ground on the cells of another raster, which is an input of some name. */
    public static Dem level(String input, GridCoverage2D raster, @Nullable CoordinateReferenceSystem crs, Run run) {
        RasterBand cells = new RasterBand(raster);
        checkSize(input, cells);
        Frame frame = Frame.of(
                input,
                Crs.known(raster.getCoordinateReferenceSystem()),
                crs,
                cells.bounds(),
                (long) cells.columns() * cells.rows(),
                run);
        ComputedImage zeros = new ComputedImage(
                cells.columns(),
                cells.rows(),
                new BandedSampleModel(DataBuffer.TYPE_FLOAT, cells.columns(), 1, 1),
                (tile, part) -> {});
        return new Dem(
                Coverages.of("level", zeros, cells.layout().toSource(), frame.crs(), Double.NaN, band -> 1),
                frame,
                run);
    }

    private static void checkSize(String input, RasterBand cells) {
        if (cells.columns() < 2 || cells.rows() < 2) {
            throw new BadInputException(input + " has " + cells.columns() + " × " + cells.rows()
                    + " cells, and a surface needs at least 2 × 2.");
        }
    }

    private Dem(Dem other, Run run, double bytesPerCell) {
        coverage = other.coverage;
        pixels = other.pixels;
        frame = other.frame;
        metresPerUnit = other.metresPerUnit;
        maxError = other.maxError;
        this.bytesPerCell = bytesPerCell;
        whole = other.whole;
        identity = other.identity;
        this.run = run;
    }

    @Override
    public TerrainSource needing(double bytes) {
        return new Dem(this, run, bytes);
    }

    @Override
    public Optional<StreamedTerrain> streamable(double longestEdge, double bytes, Progress progress) {
        return isSimplified()
                        || HeapBudget.reserve((double) pixels.columns() * pixels.rows() * (bytes + bytesPerHeight()))
                ? Optional.empty()
                : PreparedTerrain.temporary(this, run, progress).streamable(longestEdge, bytes, progress);
    }

    @Override
    public Triangles ownTriangles(Progress progress) {
        return simplify(Integer.MAX_VALUE, progress);
    }

    @Override
    public boolean isGrid() {
        return !isSimplified();
    }

    boolean isSimplified() {
        return maxError > 0;
    }

    void writeBlocks(SectionWriter out, Progress progress) {
        Limit.CELLS.check("`dem` has", (double) pixels.columns() * pixels.rows(), "cells");
        AtomicBoolean hasHeights = new AtomicBoolean();
        BlockedGrid.write(
                out,
                pixels.columns(),
                pixels.rows(),
                pixels.fitsFloats(),
                metresPerUnit,
                (first, count) -> {
                    HeightGrid band = DemSamples.read(
                            "`dem`", pixels, new Rectangle(0, first, pixels.columns(), count), 1, run, Progress.NONE);
                    hasHeights.compareAndSet(false, band.voidCount() < pixels.columns() * count);
                    return band;
                },
                progress);
        if (!hasHeights.get()) {
            throw new BadInputException("`dem` is all nodata.");
        }
        run.assumed(Assumed.of(coverage));
        run.report("columns", pixels.columns());
        run.report("rows", pixels.rows());
    }

    private double bytesPerHeight() {
        return BYTES_PER_SPILLED_CELL + (pixels.fitsFloats() ? Float.BYTES : Double.BYTES);
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public CellLayout layout(@Nullable Envelope needed, @Nullable Double cellSize) {
        if (cellSize != null) {
            throw new BadInputException("`cellSize` goes with a `tin`. A `dem` keeps its own grid.");
        }
        return pixels.layout().part(window(needed));
    }

    @Override
    public Surface surface(@Nullable Envelope needed, double longestEdge, Progress progress) {
        Rectangle window = isSimplified() ? pixels.all() : window(needed);
        if (!window.equals(pixels.all())) {
            return read(window, longestEdge, progress);
        }
        HeapBudget.check((double) window.width * window.height * bytesPerCell, (long) window.width * window.height);
        double edge = isSimplified() ? longestEdge : 0;
        Supplier<Kept> reading = () -> {
            Run notes = new Run("terrain", null);
            return new Kept(
                    new Dem(this, notes, bytesPerCell).read(window, longestEdge, progress), edge, notes.notes());
        };
        Kept kept = whole.get();
        if (kept == null || kept.longestEdge != edge) {
            kept = identity == null
                    ? reading.get()
                    : Cache.recall(
                            Arrays.asList(identity, frame.crs(), metresPerUnit, maxError, edge), Kept.class, reading);
            whole.set(kept);
        }
        kept.notes.tell(run);
        return kept.surface;
    }

    @Override
    public Surface surfaceToDraw(Envelope part) {
        Kept kept = whole.get();
        return kept != null
                ? kept.surface
                : reportingTo(new Run("terrain", null)).surface(part, Double.POSITIVE_INFINITY, Progress.NONE);
    }

    @Override
    public TerrainSource reportingTo(Run other) {
        return new Dem(this, other, 0);
    }

    private record Kept(Surface surface, double longestEdge, RunNotes notes) {}

    private Surface read(Rectangle window, double longestEdge, Progress progress) {
        return isSimplified()
                ? TinSource.surface(simplify(Integer.MAX_VALUE, progress), frame, longestEdge, "`dem`")
                : GridSurface.of(
                        heights(window, bytesPerCell, true, progress),
                        pixels.layout().placement(frame, window));
    }

    /** A TIN in the DEM's own coordinates. With no limit on error or points, it is the grid's own triangles. */
    public Triangles simplify(int maxPoints, Progress progress) {
        HeightGrid heights = heights(
                pixels.all(),
                maxError == 0 && maxPoints == Integer.MAX_VALUE
                        ? Math.max(bytesPerCell, BYTES_PER_TRIANGULATED_CELL)
                        : 0,
                false,
                progress.step(0, 0.2));
        Triangles onGrid;
        if (maxError == 0 && maxPoints == Integer.MAX_VALUE) {
            onGrid = heights.triangles();
            run.report("errorBound", 0.0);
        } else {
            double aspect = pixels.layout().aspect(frame);
            GreedyInsertion.Result fit =
                    GreedyInsertion.simplify(heights, aspect, maxError, maxPoints, progress.step(0.2, 1));
            onGrid = fit.triangles();
            run.report("errorBound", fit.errorBound());
        }
        AffineTransform toSource = pixels.layout().toSource();
        toSource.scale(1, -1);
        return toSource.getDeterminant() > 0
                ? Mapping.affine(toSource).map(onGrid)
                : Untangler.wind(Mapping.affine(toSource).map(onGrid));
    }

    /** The cells that hold a part of the frame, with a margin; all of them for null. */
    private Rectangle window(@Nullable Envelope needed) {
        if (needed != null && needed.isNull()) {
            return new Rectangle(2, 2);
        }
        Envelope cells = needed == null || needed.covers(frame.metricBounds())
                ? new Envelope()
                : frame.toSource()
                        .then(pixels.fromSource())
                        .bounds(
                                needed.intersects(frame.metricBounds())
                                        ? needed.intersection(frame.metricBounds())
                                        : needed);
        if (cells.isNull()) {
            return pixels.all();
        }
        // The rim bends a little between its probes.
        cells.expandBy(WINDOW_MARGIN + (frame.isLinear() ? 0 : cells.getDiameter() / 100));
        int west = (int) Math.max(0, Math.min(cells.getMinX(), pixels.columns() - 2));
        int north = (int) Math.max(0, Math.min(cells.getMinY(), pixels.rows() - 2));
        int east = (int) Math.min(pixels.columns() - 1, Math.max(cells.getMaxX(), west + 1));
        int south = (int) Math.min(pixels.rows() - 1, Math.max(cells.getMaxY(), north + 1));
        return new Rectangle(west, north, east - west + 1, south - north + 1);
    }

    private HeightGrid heights(Rectangle window, double moreBytes, boolean maySpill, Progress progress) {
        int cells = RasterBand.cellsIn(window);
        boolean spills =
                maySpill && moreBytes < bytesPerHeight() && !HeapBudget.reserve(cells * (bytesPerHeight() + moreBytes));
        HeapBudget.check(cells * ((spills ? BYTES_PER_SPILLED_CELL : bytesPerHeight()) + moreBytes), cells);
        HeightGrid heights = spills
                ? DemSamples.readToFile("`dem`", pixels, window, metresPerUnit, run, progress)
                : DemSamples.read("`dem`", pixels, window, metresPerUnit, run, progress);
        run.assumed(Assumed.of(coverage));
        int voids = heights.voidCount();
        if (voids > 0 && window.equals(pixels.all()) && heights.triangleCount() == 0) {
            throw new BadInputException(
                    voids == cells
                            ? "`dem` is all nodata."
                            : "`dem` has no three neighbouring cells with heights, so it has no surface.");
        }
        run.report("columns", pixels.columns());
        run.report("rows", pixels.rows());
        run.report("cellsRead", cells);
        run.report("voidCells", voids);
        return heights;
    }
}
