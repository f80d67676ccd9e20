package org.ridgeline.process.terrain;

import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.streaming.BlockedGrid;
import org.ridgeline.engine.geodesic.streaming.BlockedTin;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionFile.Kind;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.RunNotes;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.workspace.HeapBudget;
import org.ridgeline.process.workspace.Prepared;

/** A terrain from the store. Searches stream over its blocks; any other work reads it as it would the DEM or TIN. */
public final class PreparedTerrain implements TerrainSource {
    private static final int TILE = 256;

    private final SectionFile file;
    private final Frame frame;
    private final Run run;
    private final Supplier<TerrainSource> whole;
    private final double bytesPerCell;

    PreparedTerrain(SectionFile file, Run run) {
        this.file = file;
        this.run = run;
        bytesPerCell = 0;
        frame = Frame.read(file);
        RunNotes.read(file).tell(run);
        Run quiet = new Run("terrain", null);
        whole = new Lazy<>(() ->
                isGrid() ? new Dem(coverage(new BlockedGrid(file)), frame, quiet) : new TinSource(triangles(), frame));
    }

    private PreparedTerrain(PreparedTerrain other, Run run, double bytesPerCell) {
        this.bytesPerCell = bytesPerCell;
        file = other.file;
        frame = other.frame;
        whole = other.whole;
        this.run = run;
    }

    /** Writes a DEM, a band at a time, or a TIN. The notes are those of opening it. */
    public static void write(TerrainSource source, Run notes, SectionWriter out, Progress progress) {
        source.frame().write(out);
        if (source instanceof Dem dem) {
            CellLayout layout = dem.layout(null, null);
            double[] matrix = new double[6];
            layout.toSource().getMatrix(matrix);
            out.put("latticeSize", layout.columns(), layout.rows()).put("lattice", matrix);
        }
        if (source instanceof Dem dem && !dem.isSimplified()) {
            dem.writeBlocks(out, progress);
        } else {
            Triangles own = source.ownTriangles(progress.step(0, 0.7));
            Triangles metric = TinSource.surface(own, source.frame(), Double.POSITIVE_INFINITY, "`tin`")
                    .triangles();
            int[] corners = metric.corners();
            out.put("x", own.x()).put("y", own.y()).put("z", own.z()).put("corners", own.corners());
            out.put("longestEdge", new double[] {
                IntStream.range(0, corners.length)
                        .mapToDouble(h -> metric.vertex(corners[h]).distance(metric.vertex(corners[HalfEdges.next(h)])))
                        .max()
                        .orElseThrow()
            });
            BlockedTin.write(out, metric, progress.step(0.7, 1));
        }
        notes.notes().write(out);
    }

    /** A DEM in a file that has no name, for a search that would not fit in memory. */
    static PreparedTerrain temporary(Dem dem, Run run, Progress progress) {
        try {
            Path path = Files.createTempFile("ridgeline-", "." + Kind.TERRAIN.extension());
            try {
                SectionWriter.write(path, Kind.TERRAIN, out -> write(dem, new Run("terrain", null), out, progress));
                return new PreparedTerrain(
                        Prepared.inFile(DataKind.TERRAIN, "The temporary terrain", path)
                                .openForJob(),
                        run);
            } finally {
                if (!path.toFile().delete()) {
                    path.toFile().deleteOnExit();
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "The DEM does not fit in memory, nor in the folder for temporary files: " + e.getMessage() + ".",
                    e);
        }
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public CellLayout layout(@Nullable Envelope needed, @Nullable Double cellSize) {
        if (isGrid()) {
            return whole.get().layout(needed, cellSize);
        }
        return file.has("lattice") && cellSize == null ? ownLayout() : CellLayout.over(frame, cellSize);
    }

    @Override
    public Surface surface(@Nullable Envelope needed, double longestEdge, Progress progress) {
        Surface surface = whole.get()
                .reportingTo(new Run("terrain", null))
                .needing(bytesPerCell)
                .surface(needed, longestEdge, progress);
        if (surface instanceof GridSurface grid) {
            run.report("cellsRead", grid.heights().columns() * grid.heights().rows());
        }
        return surface;
    }

    @Override
    public Surface surfaceToDraw(Envelope part) {
        return whole.get().surfaceToDraw(part);
    }

    @Override
    public TerrainSource reportingTo(Run other) {
        return new PreparedTerrain(this, other, 0);
    }

    @Override
    public TerrainSource needing(double bytes) {
        return new PreparedTerrain(this, run, bytes);
    }

    @Override
    public Optional<StreamedTerrain> streamable(double longestEdge, double bytes, Progress progress) {
        if (isGrid()) {
            BlockedGrid grid = new BlockedGrid(file);
            Optional<GridSurface> surface = grid.surface(ownLayout().placement(frame));
            return surface.map(cells ->
                    new StreamedTerrain(streaming -> grid.mesh(cells, streaming), cells, grid.columns() + grid.rows()));
        }
        BlockedTin mesh = new BlockedTin(file, new Streaming(new PagePool(1 << 22), Streaming.Order.FRONTIER));
        // Blocks cannot be split, so a TIN with edges that are too long is read whole if it fits.
        if (file.doubles("longestEdge")[0] > longestEdge
                && HeapBudget.reserve(mesh.triangleLimit() * HeapBudget.PER_STORED_VERTEX)) {
            return Optional.empty();
        }
        return Optional.of(new StreamedTerrain(
                streaming -> new BlockedTin(file, streaming), mesh, 6 * Math.sqrt(mesh.triangleLimit())));
    }

    @Override
    public Triangles ownTriangles(Progress progress) {
        return whole.get().ownTriangles(progress);
    }

    @Override
    public boolean isGrid() {
        return file.has("grid");
    }

    private CellLayout ownLayout() {
        return new CellLayout(
                file.ints("latticeSize")[0], file.ints("latticeSize")[1], new AffineTransform(file.doubles("lattice")));
    }

    private Triangles triangles() {
        return new Triangles(file.doubles("x"), file.doubles("y"), file.doubles("z"), file.ints("corners"));
    }

    private GridCoverage2D coverage(BlockedGrid grid) {
        ComputedImage cells = new ComputedImage(
                grid.columns(),
                grid.rows(),
                new BandedSampleModel(
                        grid.fitsFloats() ? DataBuffer.TYPE_FLOAT : DataBuffer.TYPE_DOUBLE, TILE, TILE, 1),
                (tile, part) -> tile.setSamples(
                        part.x,
                        part.y,
                        part.width,
                        part.height,
                        0,
                        grid.samples(part.x, part.y, part.width, part.height)));
        return Coverages.of("height", cells, ownLayout().toSource(), frame.crs(), Double.NaN, band -> grid.scale());
    }
}
