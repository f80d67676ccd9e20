package org.ridgeline.process.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Group;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.features.UnusableFeatureException;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.FramedRaster;
import org.ridgeline.process.terrain.Surroundings;

/** The inputs that say what stands on the terrain, and what lies round it. */
@Group(Group.SURROUNDINGS)
public record SurroundInputs(
        @Input(label = "Obstacles", shapes = "line|polygon")
        @Help("Polygons and lines that block sight, such as buildings, woods and walls.")
        @Nullable
        SimpleFeatureCollection obstacles,

        @Input(label = "Obstacle height", unit = "m", min = 0, max = TALLEST)
        @Help("The height of `obstacles` above the ground, in metres.")
        @Nullable
        Double obstacleHeight,

        @Input(label = "Field with the obstacle height", fieldOf = "obstacles")
        @Help("The field with each obstacle's `obstacleHeight`.")
        @Nullable
        String obstacleHeightField,

        @Input(label = "Canopy heights")
        @Help("A raster, on any grid, of the heights of trees and buildings above the ground.")
        @Nullable
        GridCoverage2D canopy,

        @Input(label = "Surface model")
        @Help("A raster, on any grid, of the absolute heights of trees and buildings.")
        @Nullable
        GridCoverage2D dsm,

        @Input(label = "DEM of the far ground")
        @Help("A second DEM, on any grid and in any CRS, for the ground beyond the first and in its voids.")
        @Nullable
        GridCoverage2D farDem,

        @Input(label = "Sea level", unit = "m")
        @Help("The height of the sea, in metres. It covers lower ground, voids, and everything beyond the terrain.")
        @Nullable
        Double seaLevel) {

    private static final double TALLEST = 10_000;

    /** A larger share of voids is likely a missing tile, or the sea. */
    private static final double FEW_VOIDS = 0.01;

    /**
     * Where sight lines may run.
     *
     * @param eyes the part of the frame where they begin
     * @param targets where they end on points, if they do
     * @param range the longest; may be infinite
     * @param height no eye is higher, above the ground or the datum
     * @param lift no target is higher above the ground
     */
    public record Reach(Envelope eyes, Envelope targets, double range, double height, double lift, double drop) {
        /** The part of the frame that lines of at most some length reach. */
        public Envelope within(double distance) {
            Envelope part = new Envelope(eyes);
            part.expandBy(Math.min(distance, Math.min(range, Surroundings.FARTHEST)));
            return part;
        }
    }

    public boolean addsGround() {
        return farDem != null || seaLevel != null;
    }

    /** The landscape round a surface of the frame. */
    public Landscape open(Surface surface, Frame frame, Reach reach, Run run) {
        Landscape ground = addsGround() ? grounds(surface, frame, reach, run) : Landscape.of(surface);
        Envelope all = frame.metricBounds();
        ground.around().forEach(grid -> all.expandToInclude(grid.rim().getEnvelopeInternal()));
        Envelope part = all.intersection(reach.within(Double.POSITIVE_INFINITY));
        SightBlockers blockers = readObstacles(frame, all, part, run);
        if (canopy != null) {
            blockers = blockers.and(
                    Surroundings.canopy(new FramedRaster("`canopy`", canopy, frame, run), null, part, all));
        }
        if (dsm != null) {
            blockers = blockers.and(Surroundings.canopy(new FramedRaster("`dsm`", dsm, frame, run), ground, part, all));
        }
        return blockers == SightBlockers.NONE ? ground : new Landscape(ground.surface(), ground.around(), blockers);
    }

    /** The grounds alone. */
    public Landscape grounds(Surface surface, Frame frame, Reach reach, Run run) {
        if (!(surface instanceof GridSurface near)) {
            throw new BadInputException(
                    "`farDem` and `seaLevel` go round a DEM's own cells, and not round a TIN or a DEM with `maxError`.");
        }
        double level = Objects.requireNonNullElse(seaLevel, Double.NaN);
        List<GridSurface> grids = new ArrayList<>();
        GridSurface far = farDem == null
                ? null
                : Surroundings.farGround(
                        new FramedRaster("`farDem`", farDem, frame, run), near, reach.within(Double.POSITIVE_INFINITY));
        grids.add(Surroundings.filled(near, far, level));
        if (far != null) {
            if (!near.rim().getEnvelopeInternal().covers(reach.within(Double.POSITIVE_INFINITY))) {
                Surroundings.checkSeam(near, far, frame, run);
            }
            grids.add(Surroundings.filled(far, null, level));
        }
        if (seaLevel != null) {
            grids.add(Surroundings.sea(level, seaInSight(grids, reach, level), reach.drop));
        }
        return new Landscape(grids.get(0), grids.subList(1, grids.size()), SightBlockers.NONE);
    }

    /** Warns of what is not known: a part of the frame that `maxDistance` reaches, which may be none, and voids. */
    public void warnOfUnknownGround(Landscape landscape, Frame frame, Envelope reached, Run run) {
        if (seaLevel != null) {
            return;
        }
        Envelope known = frame.metricBounds();
        landscape.around().forEach(grid -> known.expandToInclude(grid.rim().getEnvelopeInternal()));
        if (!reached.isNull() && !known.covers(reached)) {
            run.warn(
                    "`maxDistance` reaches past the terrain. What lies beyond is not known, and hides nothing; `farDem` or `seaLevel` says what it is.");
        }
        Surface outermost = landscape.grounds().get(landscape.grounds().size() - 1).surface;
        if (outermost instanceof GridSurface grid
                && grid.triangleCount()
                        < (1 - FEW_VOIDS)
                                * 2
                                * (grid.heights().columns() - 1)
                                * (grid.heights().rows() - 1)) {
            run.warn(
                    "The terrain has voids, or a tile is missing. They hide nothing; `farDem` or `seaLevel` fills them.");
        }
    }

    /** Refuses an eye that would see targets of some height on the sea, farther off than that is laid out. */
    public void checkSeaInSight(String who, Viewpoint eye, double lift) {
        if (seaLevel != null
                && Math.min(eye.range(), overSea(eye.z() - seaLevel, lift, eye.drop())) > Surroundings.FARTHEST) {
            throw new BadInputException(who + " would see the sea beyond " + Numbers.text(Surroundings.FARTHEST / 1000)
                    + " km, which is the limit of `seaLevel`. Give a `maxDistance` of at most "
                    + Numbers.text(Surroundings.FARTHEST) + ".");
        }
    }

    /** The metres over which two heights above the sea see each other. */
    private static double overSea(double height, double lift, double drop) {
        return drop > 0 ? Math.sqrt(Math.max(1, height) / drop) + Math.sqrt(lift / drop) : Double.POSITIVE_INFINITY;
    }

    /** The sea can be seen as far as the highest eye's horizon, and a target's own beyond that. */
    private static Envelope seaInSight(List<GridSurface> land, Reach reach, double level) {
        if (reach.drop <= 0 && Double.isInfinite(reach.range) && reach.targets.isNull()) {
            throw new BadInputException("With no `curvature` the sea has no horizon. Give `maxDistance`.");
        }
        double highest = land.stream()
                .mapToDouble(grid -> grid.pyramid().highest(grid.pyramid().topLevel(), 0, 0))
                .max()
                .orElseThrow();
        double eye = Math.max(0, highest) + reach.height - level;
        Envelope part = reach.within(
                reach.drop > 0
                        ? 1.05 * overSea(eye, reach.lift, reach.drop)
                        : reach.targets.isNull() ? reach.range : 0);
        part.expandToInclude(reach.targets.intersection(reach.within(Double.POSITIVE_INFINITY)));
        part.expandToInclude(land.get(land.size() - 1).rim().getEnvelopeInternal());
        return part;
    }

    private SightBlockers readObstacles(Frame frame, Envelope all, Envelope part, Run run) {
        if (obstacles == null) {
            if (obstacleHeight != null || obstacleHeightField != null) {
                throw new BadInputException("`obstacleHeight` and `obstacleHeightField` go with `obstacles`.");
            }
            return SightBlockers.NONE;
        }
        if (obstacleHeight == null && obstacleHeightField == null) {
            throw new BadInputException("`obstacles` need `obstacleHeight` or `obstacleHeightField`.");
        }
        Layer layer = new Layer("obstacles", obstacles);
        FieldSetting setting = new FieldSetting(
                Objects.requireNonNullElse(obstacleHeight, Double.NaN), obstacleHeightField, layer, run);
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        SkippedFeatures skipped = new SkippedFeatures("Obstacle");
        List<Geometry> shapes = new ArrayList<>();
        DoubleList heights = new DoubleList();
        AtomicBoolean isOnTerrain = new AtomicBoolean(obstacles.isEmpty());
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            try {
                double height = heightOf(shape, setting.of(row, 0, TALLEST));
                isOnTerrain.compareAndSet(false, all.intersects(shape.getEnvelopeInternal()));
                if (height > 0 && part.intersects(shape.getEnvelopeInternal())) {
                    shapes.addAll(Areas.repaired(shape, layer, row, run));
                    shapes.addAll(Shapes.parts(shape, LineString.class));
                    while (heights.size() < shapes.size()) {
                        heights.add(height);
                    }
                }
            } catch (UnusableFeatureException cause) {
                skipped.add(row.id(), cause.getMessage());
            }
        });
        skipped.failIfAny(layer);
        if (!isOnTerrain.get()) {
            run.assume(
                    Assumption.OBSTACLES_ELSEWHERE,
                    "Nothing of `obstacles` lies on the terrain, " + frame.describe() + ". They are taken to be in "
                            + layer.describeCrs(frame.crs()) + ".");
        }
        run.report("obstacles", shapes.size());
        return shapes.isEmpty() ? SightBlockers.NONE : new Obstacles(shapes, heights.toArray());
    }

    private static double heightOf(Geometry shape, double given) throws UnusableFeatureException {
        if (shape.isEmpty() || !Shapes.parts(shape, Point.class).isEmpty() || !Shapes.isFinite(shape)) {
            throw new UnusableFeatureException("is not a line or a polygon with coordinates");
        }
        if (Double.isNaN(given)) {
            throw new UnusableFeatureException("has no height, and there is no `obstacleHeight` for such");
        }
        return given;
    }
}
