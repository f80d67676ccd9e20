package org.ridgeline.process.geodesic;

import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.front.CellDistances;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.Isolines;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.frame.Lattice;
import org.ridgeline.process.raster.ComputedImage;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.store.MemoryCache;

/** A front as a coverage and as isolines. Both are made as they are read, so the distances are never held twice. */
public final class DistanceRaster {
    private static final int NODATA = -9999;
    private static final int TILE = 256;
    private static final int USUAL_LEVELS = 7;
    private static final int MAX_LEVELS = 10_000;

    private final Front front;
    private final CellDistances cells;
    private final Lattice lattice;
    private final Frame frame;
    private final double limit;
    private final double farthest;

    public DistanceRaster(Front front, CellDistances cells, Lattice lattice, Frame frame, double limit) {
        this.front = front;
        this.cells = cells;
        this.lattice = lattice;
        this.frame = frame;
        this.limit = limit;
        double most = 0;
        for (int top = 0; top < lattice.rows(); top += TILE) {
            for (int left = 0; left < lattice.columns(); left += TILE) {
                most = Arrays.stream(read(new Rectangle(left, top, TILE, TILE)
                                .intersection(new Rectangle(lattice.columns(), lattice.rows()))))
                        .reduce(most, Math::max);
            }
        }
        farthest = most;
    }

    public double farthest() {
        return farthest;
    }

    public GridCoverage2D coverage(String name) {
        ComputedImage image = new ComputedImage(
                lattice.columns(),
                lattice.rows(),
                new BandedSampleModel(DataBuffer.TYPE_DOUBLE, TILE, TILE, 1),
                (tile, part) -> tile.setSamples(part.x, part.y, part.width, part.height, 0, read(part)));
        return Coverages.of(name, image, lattice.toSource(), frame.crs(), NODATA, band -> Double.NaN);
    }

    public SimpleFeatureCollection isolines(@Nullable Double interval, Run run) {
        double step = interval != null ? interval : Numbers.roundStep(Math.max(farthest, 1e-3) / USUAL_LEVELS);
        double levels = Math.floor(Math.min(limit, farthest + step) / step + 1e-9);
        if (levels > MAX_LEVELS) {
            throw new BadInputException(
                    "An `interval` of " + Numbers.text(step) + " gives more than 10,000 levels, which is the limit.");
        }
        run.used("interval", step);
        Supplier<List<Isolines.Isoline>> lines = MemoryCache.once(() -> trace(step, (int) levels));
        return ResultTable.withHeights("isolines", LineString.class, frame.crs())
                .field("level", Double.class)
                .of(
                        () -> lines.get().size(),
                        i -> ResultTable.row(
                                frame.export(lines.get().get(i).line()),
                                lines.get().get(i).level()));
    }

    private synchronized List<Isolines.Isoline> trace(double step, int levels) {
        return Isolines.of(front, step, levels, Progress.NONE);
    }

    private synchronized double[] read(Rectangle part) {
        double[] values = new double[Math.max(0, part.width) * Math.max(0, part.height)];
        Arrays.setAll(values, i -> {
            double value = cells.at(part.x + i % part.width, part.y + i / part.width, front);
            return value <= limit && Double.isFinite(value) ? value : NODATA;
        });
        return values;
    }
}
