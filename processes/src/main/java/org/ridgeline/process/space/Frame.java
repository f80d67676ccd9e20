package org.ridgeline.process.space;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Numbers;

/**
 * The metric plane in which the engine works, and the ways between it and the data's own CRS.
 *
 * <p>A projected CRS whose scale is within 0.5% of true over the data is used as it is, with feet converted. Any other
 * gets a stereographic projection about the middle of the data, on the same datum.
 */
public final class Frame {
    private static final double SCALE_TOLERANCE = 0.005;
    private static final double NETWORK_SCALE_TOLERANCE = 0.25;
    private static final int PROBES = 5;

    /** Data that is this dense, and lies within the range of degrees, is more likely in degrees than in metres. */
    private static final double WIDEST_SPACING_IN_DEGREES = 0.1;

    /** A line this long in one plane stays within a few millimetres of straight in the other. */
    public static final double STRAIGHT_RUN = 250;

    private final @Nullable CoordinateReferenceSystem crs;
    private final Envelope bounds;
    private final Envelope metricBounds;
    private final Mapping toMetres;
    private final Mapping toSource;
    private final @Nullable Globe globe;
    private final boolean linear;
    private final Map<CoordinateReferenceSystem, Mapping> reprojections = new ConcurrentHashMap<>();

    private Frame(
            @Nullable CoordinateReferenceSystem crs,
            Envelope bounds,
            Mapping toMetres,
            Mapping toSource,
            @Nullable Globe globe,
            boolean linear) {
        this.bounds = bounds;
        this.crs = crs;
        this.toMetres = toMetres;
        this.toSource = toSource;
        this.globe = globe;
        this.linear = linear;
        metricBounds = toMetres.bounds(bounds);
    }

    /**
     * The frame for some data.
     *
     * @param input the data's name in messages
     * @param named the data's own CRS
     * @param given the user's, for data that names none
     * @param points how many vertices or cells lie within the bounds
     */
    public static Frame of(
            String input,
            @Nullable CoordinateReferenceSystem named,
            @Nullable CoordinateReferenceSystem given,
            Envelope bounds,
            long points,
            Run run) {
        return of(input, named, given, bounds, points, SCALE_TOLERANCE, run);
    }

    /** The same for lines, whose lengths come from {@link #metresBetween}, and which may so span a continent. */
    public static Frame ofNetwork(
            String input,
            @Nullable CoordinateReferenceSystem named,
            @Nullable CoordinateReferenceSystem given,
            Envelope bounds,
            long points,
            Run run) {
        return of(input, named, given, bounds, points, NETWORK_SCALE_TOLERANCE, run);
    }

    /** The frame that was written. */
    public static Frame read(SectionFile file) {
        double[] box = file.doubles("bounds");

        return of(
                "The stored data",
                Crs.read(file),
                new Envelope(box[0], box[1], box[2], box[3]),
                NETWORK_SCALE_TOLERANCE);
    }

    public void write(SectionWriter file) {
        Crs.write(crs, file);
        file.put("bounds", new double[] {bounds.getMinX(), bounds.getMaxX(), bounds.getMinY(), bounds.getMaxY()});
    }

    private static Frame of(String input, @Nullable CoordinateReferenceSystem crs, Envelope bounds, double tolerance) {
        return crs == null || !Crs.isOnEarth(crs)
                ? new Frame(crs, bounds, Mapping.IDENTITY, Mapping.IDENTITY, null, true)
                : onEarth(input, crs, bounds, tolerance);
    }

    private static Frame of(
            String input,
            @Nullable CoordinateReferenceSystem named,
            @Nullable CoordinateReferenceSystem given,
            Envelope bounds,
            long points,
            double tolerance,
            Run run) {
        CoordinateReferenceSystem crs = named != null ? named : Crs.known(given);
        if (named != null && given != null && !Crs.isSame(named, given)) {
            run.warn(input + " names its own CRS, " + Crs.name(named) + ", so `crs` is not used.");
        }
        if (crs == null) {
            if (fitsDegrees(bounds) && Math.sqrt(bounds.getArea() / points) < WIDEST_SPACING_IN_DEGREES) {
                throw new BadInputException(
                        input
                                + " names no CRS, and its coordinates could be degrees. Give `crs`: EPSG:4326 for degrees, or local for metres.");
            }
            run.warn(input
                    + " names no CRS. Its coordinates are taken as metres, and north as up; `crs` says otherwise.");
        }
        Frame frame = of(input, crs, bounds, tolerance);
        run.report("crs", Crs.name(crs));
        run.report("frame", frame.linear ? "own" : "stereographic");
        return frame;
    }

    public static boolean fitsDegrees(Envelope bounds) {
        return new Envelope(-361, 361, -91, 91).covers(bounds);
    }

    private static Frame onEarth(String input, CoordinateReferenceSystem crs, Envelope bounds, double tolerance) {
        try {
            Globe globe = Globe.of(crs);
            if (crs instanceof ProjectedCRS) {
                Frame own = new Frame(
                        crs, bounds, scaling(crs, Crs.metresIn(crs)), scaling(crs, 1 / Crs.metresIn(crs)), globe, true);
                if (own.scaleError(globe) <= SCALE_TOLERANCE) {
                    return own;
                }
            }
            Coordinate middle = globe.fromSource().map(bounds.centre());
            if (!(Math.abs(middle.y) <= 90)) {
                throw new BadInputException("The coordinates of " + input + ", around "
                        + BadInputException.place(bounds.centre().x, bounds.centre().y) + ", are not within its CRS, "
                        + Crs.name(crs) + ".");
            }
            Stereographic plane = Stereographic.at(globe.crs(), middle);
            Frame local = new Frame(
                    crs,
                    bounds,
                    globe.fromSource().then(plane.toPlane()),
                    plane.toDegrees().then(globe.toSource()),
                    globe,
                    false);
            if (!(local.scaleError(globe) <= tolerance)) {
                throw new BadInputException(input + " is too wide for one plane: lengths would be off by more than "
                        + Numbers.text(100 * tolerance) + "%. Cut it to within "
                        + Math.round(127.42 * Math.atan(Math.sqrt(tolerance))) * 100 + " km of its middle.");
            }
            return local;
        } catch (FactoryException | TransformException e) {
            throw new BadInputException(
                    "The CRS of " + input + ", " + Crs.name(crs) + ", cannot be used: " + e.getMessage(), e);
        }
    }

    private static Mapping scaling(CoordinateReferenceSystem crs, double factor) {
        int east = Crs.isNorthFirst(crs) ? 1 : 0;
        return pairs -> {
            for (int i = 0; i < pairs.length; i += 2) {
                double first = pairs[i + east] * factor;
                pairs[i + 1] = pairs[i + 1 - east] * factor;
                pairs[i] = first;
            }
        };
    }

    /** The worst error of scale, over a lattice of short steps in three directions. NaN if any cannot be mapped. */
    private double scaleError(Globe on) {
        Mapping toDegrees = toSource.then(on.fromSource());
        double worst = 0;
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            int row = probe / PROBES;
            Coordinate at = toMetres.map(
                    bounds.getMinX() + bounds.getWidth() * (probe % PROBES + 0.01) / (PROBES - 0.98),
                    bounds.getMinY() + bounds.getHeight() * (row + 0.01) / (PROBES - 0.98));
            Coordinate from = toDegrees.map(at);
            for (int step = 1; step <= 3; step++) {
                Coordinate next = new Coordinate(at.x + 100 * (step & 1), at.y + 100 * (step >> 1));
                Coordinate to = toDegrees.map(next);
                worst = Math.max(worst, Math.abs(at.distance(next) / on.metresBetween(from, to) - 1));
            }
        }
        return worst;
    }

    public @Nullable CoordinateReferenceSystem crs() {
        return crs;
    }

    /** The data's bounds, in its own coordinates. */
    public Envelope bounds() {
        return new Envelope(bounds);
    }

    /** The data's bounds in the plane. */
    public Envelope metricBounds() {
        return new Envelope(metricBounds);
    }

    /** The metres in a unit of the data's first axis, and of its second, in the middle. */
    public Coordinate metresPerUnit() {
        if (linear) {
            double metres = Math.hypot(toMetres.map(1, 0).x, toMetres.map(1, 0).y);
            return new Coordinate(metres, metres);
        }
        Coordinate middle = bounds.centre();
        double step = Math.max(bounds.getDiameter() / 1000, 1e-7);
        Coordinate origin = toMetres.map(middle);
        return new Coordinate(
                origin.distance(toMetres.map(middle.x + step, middle.y)) / step,
                origin.distance(toMetres.map(middle.x, middle.y + step)) / step);
    }

    /** The distance between two points of the source: in its plane if that is the frame, else on the ellipsoid. */
    public double metresBetween(Coordinate from, Coordinate to) {
        return linear || globe == null
                ? toMetres.map(from).distance(toMetres.map(to))
                : globe.metresBetween(
                        globe.fromSource().map(from), globe.fromSource().map(to));
    }

    /** Whether straight lines of the source stay straight. */
    public boolean isLinear() {
        return linear;
    }

    public Mapping toMetres() {
        return toMetres;
    }

    public Mapping toSource() {
        return toSource;
    }

    /** The way from a layer's coordinates to the source's. */
    public Mapping sourceFrom(Layer layer, Run run) {
        return sourceFrom(layer.crs(), run::warn);
    }

    public Mapping sourceFrom(@Nullable CoordinateReferenceSystem other, Consumer<String> warn) {
        return other == null || crs == null
                ? Mapping.IDENTITY
                : reprojections.computeIfAbsent(
                        other, from -> Reprojection.between(from, crs, crs, bounds.centre(), warn));
    }

    /** The way from the source's coordinates to another CRS's. */
    public Mapping sourceTo(@Nullable CoordinateReferenceSystem other, Consumer<String> warn) {
        return crs == null ? Mapping.IDENTITY : Reprojection.between(crs, other, crs, bounds.centre(), warn);
    }

    /** A result in the source's CRS. Long edges get vertices where that would bend them, and polygons stay valid. */
    public Geometry export(Geometry metric) {
        if (linear && (crs == null || Crs.metresIn(crs) == 1 && !Crs.isNorthFirst(crs))) {
            return metric;
        }
        Geometry mapped = toSource.map(linear ? metric : Shapes.densify(metric, STRAIGHT_RUN));
        return metric instanceof MultiPolygon ? Shapes.valid(mapped) : mapped;
    }

    /** A point of the plane as messages write it, in the source's coordinates. */
    public String place(double x, double y) {
        Coordinate source = toSource.map(x, y);
        return BadInputException.place(source.x, source.y);
    }

    /** The bearing of north at a point, in degrees clockwise from the plane's y axis. */
    public double north(double x, double y, boolean gridNorth) {
        if (globe == null || gridNorth && linear) {
            return 0;
        }
        if (gridNorth && crs instanceof ProjectedCRS) {
            Mapping swap = scaling(crs, 1);
            return bearing(toSource.then(swap).map(x, y), 1, swap.then(toMetres));
        }
        return bearing(
                toSource.then(globe.fromSource()).map(x, y),
                1e-4,
                globe.toSource().then(toMetres));
    }

    private static double bearing(Coordinate at, double step, Mapping toPlane) {
        Coordinate south = toPlane.map(at.x, at.y - step);
        Coordinate north = toPlane.map(at.x, at.y + step);
        double bearing = Math.toDegrees(Math.atan2(north.x - south.x, north.y - south.y));
        // At a pole every direction is south, or north.
        return Double.isNaN(bearing) ? 0 : bearing;
    }
}
