package org.ridgeline.process.geodesic;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Lazy;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geodesic.contour.Catchments;
import org.ridgeline.engine.geodesic.contour.Isolines;
import org.ridgeline.engine.geodesic.contour.Zones;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sites.SiteColumns;

/** A field as isolines, zones and catchments. Each is traced only if it is read. */
public final class Contours {
    private static final int USUAL_LEVELS = 7;
    private static final int MAX_LEVELS = 10_000;

    private final CostField field;
    private final Frame frame;
    private final double limit;
    private final double step;

    /** The number of isolines' levels. */
    private final int levels;

    /** The field is shown up to a limit, and no cell within that costs more than the farthest. */
    public Contours(CostField field, Frame frame, double limit, double farthest, @Nullable Double interval, Run run) {
        this.field = field;
        this.frame = frame;
        this.limit = limit;
        step = interval != null ? interval : Numbers.roundStep(Math.max(farthest, 1e-3) / USUAL_LEVELS);
        levels = (int) Math.floor(Math.min(limit, farthest + step) / step + 1e-9);
        if (levels > MAX_LEVELS) {
            throw new BadInputException(
                    "An `interval` of " + Numbers.text(step) + " gives more than 10,000 levels, which is the limit.");
        }
        run.used("interval", step);
    }

    public SimpleFeatureCollection isolines() {
        Supplier<List<Isolines.Isoline>> lines = traced(() -> Isolines.of(field, step, levels, Progress.NONE));
        return ResultTable.withHeights("isolines", LineString.class, frame.crs())
                .field("level", Double.class)
                .of(
                        () -> lines.get().size(),
                        i -> ResultTable.row(
                                frame.export(lines.get().get(i).line()),
                                lines.get().get(i).level()));
    }

    public SimpleFeatureCollection zones() {
        double[] tops = IntStream.rangeClosed(1, levels + 1)
                .mapToDouble(level -> Math.min(limit, level * step))
                .distinct()
                .toArray();
        Supplier<List<MultiPolygon>> zones = traced(() -> Zones.of(field, tops));
        Supplier<int[]> shown = new Lazy<>(() -> IntStream.range(0, tops.length)
                .filter(zone -> !zones.get().get(zone).isEmpty())
                .toArray());
        return ResultTable.flat("zones", MultiPolygon.class, frame.crs())
                .field("level", Double.class)
                .field("above", Double.class)
                .field("area", Double.class)
                .of(() -> shown.get().length, row -> {
                    int zone = shown.get()[row];
                    MultiPolygon ground = zones.get().get(zone);
                    return ResultTable.row(frame.export(ground), tops[zone], zone * step, ground.getArea());
                });
    }

    /** A row for each source, usable or not, of the front whose field this is. */
    public SimpleFeatureCollection catchments(Layer layer, Sources sources, Front front) {
        List<PathEnd> ends = sources.ends();
        Supplier<List<MultiPolygon>> areas =
                traced(() -> Catchments.of(field, sources.owners(front), ends.size(), limit));
        SiteColumns names =
                Place.columns(layer, ends.stream().map(PathEnd::place).toList());
        return names.declare(ResultTable.flat("catchments", MultiPolygon.class, frame.crs()), "source")
                .field("area", Double.class)
                .field("status", String.class)
                .of(ends.size(), i -> {
                    MultiPolygon ground = areas.get().get(i);
                    // Borders run between vertices, so a source that is the nearest to none of those gets no polygon.
                    boolean isUnresolved = ground.isEmpty() && sources.hasOwnGround(i);
                    return names.insert(
                            ends.get(i).place().site(),
                            1,
                            ResultTable.row(
                                    ground.isEmpty() ? null : frame.export(ground),
                                    isUnresolved ? null : (Object) ground.getArea(),
                                    isUnresolved ? "belowCellSize" : ends.get(i).status()));
                });
    }

    private <T> Supplier<T> traced(Supplier<T> tracing) {
        return new Lazy<>(() -> {
            synchronized (field) {
                return tracing.get();
            }
        });
    }
}
