package org.ridgeline.process.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Globe;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;

/** The metric plane in which the engine works, as {@link FrameChoice} finds it, and the ways between that and the data's own CRS. */
public final class Frame {

    /** Data that is this dense, and lies within the range of degrees, is more likely in degrees than in metres. */
    private static final double WIDEST_SPACING_IN_DEGREES = 0.1;

    /** A line this long in one plane stays within a few millimetres of straight in the other. */
    public static final double STRAIGHT_RUN = 250;

    /** A section of stored frames. Without it, the plane is the one that GeoTools' formulas give. */
    private static final String OWN_PROJECTION = "ownProjection";

    private final @Nullable CoordinateReferenceSystem crs;
    private final Envelope bounds;
    private final Envelope metricBounds;
    private final Mapping toMetres;
    private final Mapping toSource;
    private final @Nullable Globe globe;
    private final boolean linear;
    private final Map<CoordinateReferenceSystem, Way> reprojections = new ConcurrentHashMap<>();

    /** A reprojection, and what every run that uses it has to be told. */
    private record Way(Mapping mapping, List<String> unshifted) {}

    Frame(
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
        return of(input, named, given, bounds, points, FrameChoice.SCALE_TOLERANCE, run);
    }

    /** The same for lines, whose lengths come from {@link #metresBetween}. */
    public static Frame ofNetwork(
            String input,
            @Nullable CoordinateReferenceSystem named,
            @Nullable CoordinateReferenceSystem given,
            Envelope bounds,
            long points,
            Run run) {
        return of(input, named, given, bounds, points, FrameChoice.NETWORK_SCALE_TOLERANCE, run);
    }

    /** The frame that was written. */
    public static Frame read(SectionFile file) {
        double[] box = file.doubles("bounds");

        Envelope bounds = new Envelope(box[0], box[1], box[2], box[3]);
        CoordinateReferenceSystem crs = Crs.read(file);
        double tolerance = FrameChoice.NETWORK_SCALE_TOLERANCE;
        return crs instanceof ProjectedCRS && !file.has(OWN_PROJECTION)
                ? FrameChoice.of(
                        "The stored data", crs, bounds, tolerance, Globe.of(crs).byGeoTools(file.text("crs")))
                : FrameChoice.of("The stored data", crs, bounds, tolerance);
    }

    public void write(SectionWriter file) {
        Crs.write(crs, file);
        file.put(OWN_PROJECTION, 1);
        file.put("bounds", new double[] {bounds.getMinX(), bounds.getMaxX(), bounds.getMinY(), bounds.getMaxY()});
    }

    private static Frame of(
            String input,
            @Nullable CoordinateReferenceSystem named,
            @Nullable CoordinateReferenceSystem given,
            Envelope bounds,
            long points,
            double tolerance,
            Run run) {
        CoordinateReferenceSystem crs = Crs.ofData(named, given);
        if (given != null && !Crs.isSame(crs, Crs.known(given))) {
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
        Frame frame = FrameChoice.of(input, crs, bounds, tolerance);
        run.report("crs", Crs.name(crs));
        run.report("frame", frame.linear ? "own" : "stereographic");
        return frame;
    }

    public static boolean fitsDegrees(Envelope bounds) {
        return new Envelope(-361, 361, -91, 91).covers(bounds);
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
                        surely(globe.fromSource()).map(from),
                        surely(globe.fromSource()).map(to));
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

    /** The way from the plane to longitude and latitude, if it has a place. */
    public Optional<Mapping> toDegrees() {
        return Optional.ofNullable(globe).map(known -> surely(toSource.then(known.fromSource())));
    }

    /** The way from a layer's coordinates to the source's. */
    public Mapping sourceFrom(Layer layer, Run run) {
        run.assumed(layer.assumed());
        return sourceFrom(layer.crs(), run.assuming(Assumption.NO_DATUM_SHIFT));
    }

    public Mapping sourceFrom(@Nullable CoordinateReferenceSystem other, Consumer<String> unshifted) {
        if (crs == null) {
            return Mapping.IDENTITY;
        }
        Way way = reprojections.computeIfAbsent(Objects.requireNonNullElse(other, crs), from -> {
            List<String> notes = new ArrayList<>();
            Mapping mapping = Reprojection.between(from, crs, crs, bounds.centre(), notes::add);
            Antimeridian rim = new Antimeridian(crs);
            return new Way(rim.isPassedBy(bounds) ? mapping.then(rim.near(bounds.centre())) : mapping, notes);
        });
        way.unshifted.forEach(unshifted);
        return way.mapping;
    }

    /** The way from the source's coordinates to another CRS's. */
    public Mapping sourceTo(@Nullable CoordinateReferenceSystem other, Consumer<String> unshifted) {
        return crs == null ? Mapping.IDENTITY : Reprojection.between(crs, other, crs, bounds.centre(), unshifted);
    }

    /** A result in the source's CRS. Long edges get vertices where that would bend them, and polygons stay valid. */
    public Geometry export(Geometry metric) {
        if (linear && (crs == null || Crs.metresIn(crs) == 1 && !Crs.isNorthFirst(crs))) {
            return metric;
        }
        Geometry mapped = surely(toSource).map(linear ? metric : Shapes.densify(metric, STRAIGHT_RUN));
        return metric instanceof MultiPolygon ? Shapes.valid(mapped) : mapped;
    }

    /** A clause for messages about what lies outside. */
    public String describe() {
        return "which spans " + BadInputException.place(bounds.getMinX(), bounds.getMinY()) + " to "
                + BadInputException.place(bounds.getMaxX(), bounds.getMaxY())
                + (crs == null ? "" : " in " + Crs.label(crs));
    }

    /** A point of the plane as messages write it, in the source's coordinates. */
    public String place(double x, double y) {
        Coordinate source = toSource.map(x, y);
        return BadInputException.place(source.x, source.y);
    }

    /** The bearing of north at a point, in degrees clockwise from the plane's y axis. */
    public double north(double x, double y, boolean gridNorth) {
        if (crs == null || globe == null) {
            return 0;
        }
        if (gridNorth && crs instanceof ProjectedCRS) {
            int sign = Crs.definition(crs).axes().sign();
            Mapping swap = Crs.scaling(crs, sign);
            Coordinate at = toSource.then(swap).map(x, y);
            return linear ? 90 - 90 * sign : bearing(at.x, at.y - 1, at.y + 1, swap.then(toMetres));
        }
        Coordinate at = toSource.then(globe.fromSource()).map(x, y);
        return bearing(
                at.x,
                Math.max(-90, at.y - 1e-4),
                Math.min(90, at.y + 1e-4),
                globe.toSource().then(toMetres));
    }

    /** The degrees north of a point of the plane; NaN if its place on the globe is not known. */
    public double latitude(double x, double y) {
        return toDegrees().map(known -> known.map(x, y).y).orElse(Double.NaN);
    }

    private double bearing(double x, double fromY, double toY, Mapping toPlane) {
        Coordinate south = surely(toPlane).map(x, fromY);
        Coordinate north = surely(toPlane).map(x, toY);
        return Math.toDegrees(Math.atan2(north.x - south.x, north.y - south.y));
    }

    /** For places that an answer depends on. NaN would pass for a sun that never rises, or a road with no length. */
    private Mapping surely(Mapping mapping) {
        return mapping.then(pairs -> {
            for (double ordinate : pairs) {
                if (!Double.isFinite(ordinate)) {
                    throw new BadInputException(
                            "A place in the data, " + describe() + ", lies off the map of its CRS.");
                }
            }
        });
    }
}
