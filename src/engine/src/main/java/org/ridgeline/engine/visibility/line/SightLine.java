package org.ridgeline.engine.visibility.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** The line from an eye to one target, against the same landscape and curvature as a {@link Viewshed}. */
public final class SightLine {
    private static final double SPEED_OF_LIGHT = 299_792_458;
    private static final int LEAST_STATIONS = 200;

    /** Where the ground jumps by more metres, as at a wall, it has two stations. */
    private static final double STEP = 0.01;

    private final Viewpoint eye;
    private final Coordinate target;
    private final GroundProfile section;
    private final DoubleList spans;
    private final double targetCover;
    private final double length;
    private final double targetHeight;
    private final double targetRise;

    /** A place along the line, with true heights: the sight line is bent, not the Earth. The ground is NaN in a void. */
    public record Station(double x, double y, double distance, double ground, double sight) {}

    /** A line to a target at a height above its surface point. */
    public SightLine(Surface surface, Viewpoint viewpoint, SurfacePoint ground, double targetHeight) {
        this(Landscape.of(surface), viewpoint, ground, targetHeight);
    }

    public SightLine(Landscape landscape, Viewpoint viewpoint, SurfacePoint ground, double targetHeight) {
        eye = landscape.isBare()
                ? viewpoint.standingAt(landscape.surface(), viewpoint.x(), viewpoint.y())
                : landscape.clear(viewpoint);
        targetCover = landscape.isBare() ? 0 : landscape.blockers().leastCoverAround(ground.x(), ground.y());
        target = new Coordinate(ground.x(), ground.y(), ground.z() + targetHeight);
        section = GroundProfile.of(landscape, eye, target.x, target.y);
        spans = section.spans;
        length = section.length;
        this.targetHeight = targetHeight;
        targetRise = targetHeight
                + (Double.isNaN(section.endRise)
                        ? ground.z() - eye.z() - eye.drop() * length * length
                        : section.endRise);
    }

    /** The metres of it that cross no known ground. */
    public double unknown() {
        return section.unknown();
    }

    public Coordinate eye() {
        return new Coordinate(eye.x(), eye.y(), eye.z());
    }

    public Coordinate target() {
        return target.copy();
    }

    /** In plan. */
    public double length() {
        return length;
    }

    /** The elevation angle in degrees, after curvature. */
    public double angle() {
        return Math.toDegrees(Math.atan2(targetRise, length));
    }

    /** Whether the target is in range and in the field of view, hidden or not. */
    public boolean isInView() {
        return eye.takesIn(target.x - eye.x(), target.y - eye.y(), targetRise);
    }

    /**
     * How far the target could sink and stay clear of the ground before it; negative where it is hidden. With no edge
     * between the two, it is the target's height.
     */
    public double clearance() {
        double steepest = section.steepest(0).slope();
        double clearance = steepest == Double.NEGATIVE_INFINITY ? targetHeight : targetRise - steepest * length;
        clearance = targetCover > 0 ? Math.min(clearance, targetHeight - targetCover) : clearance;
        return Math.abs(clearance) <= Tolerances.SNAP ? 0 : clearance;
    }

    /** Where the line first goes into the ground. */
    public Optional<Station> firstObstruction() {
        double first = Double.POSITIVE_INFINITY;
        for (int span = 0; span < spans.size(); span += 4) {
            double near = headroom(span);
            double far = headroom(span + 2);
            if (isBuried(span) || isBuried(span + 2)) {
                first = Math.min(
                        first,
                        spans.get(span)
                                + (near <= 0 ? 0 : near / (near - far) * (spans.get(span + 2) - spans.get(span))));
            }
        }
        return clearance() >= 0
                ? Optional.empty()
                : Optional.of(station(Math.min(first, length), targetRise * Math.min(first, length) / length));
    }

    /** The radius of the first Fresnel zone at a distance from the eye, for a frequency in hertz. */
    public double fresnelRadius(double distance, double frequency) {
        return Math.sqrt(SPEED_OF_LIGHT / frequency * Math.max(0, distance * (length - distance)) / length);
    }

    /** The least headroom along the line, in radii of the first Fresnel zone. NaN if no ground lies under it. */
    public double fresnelClearance(double frequency) {
        double least = Double.POSITIVE_INFINITY;
        for (int span = 0; span < spans.size(); span += 4) {
            double near = spans.get(span);
            double far = spans.get(span + 2);
            double slope = far > near ? (headroom(span + 2) - headroom(span)) / (far - near) : 0;
            double atEye = headroom(span) - slope * near;
            // A linear headroom over an elliptical radius has one turning point.
            double turning = length * atEye / (2 * atEye + slope * length);
            for (double distance : new double[] {near, far, turning > near && turning < far ? turning : near}) {
                double headroom = atEye + slope * distance;
                boolean atEnd = distance <= Tolerances.SNAP || distance >= length - Tolerances.SNAP;
                if (!atEnd || headroom < -Tolerances.SNAP) {
                    double within = Math.max(Tolerances.SNAP, Math.min(distance, length - Tolerances.SNAP));
                    least = Math.min(least, headroom / fresnelRadius(within, frequency));
                } else if (headroom <= Tolerances.SNAP) {
                    least = Math.min(least, 0);
                }
            }
        }
        return least == Double.POSITIVE_INFINITY ? Double.NaN : least;
    }

    /** Every break of the ground in order from the eye, with enough stations between to draw curves by. */
    public List<Station> profile() {
        List<Station> stations = new ArrayList<>();
        for (int span : section.inOrder()) {
            double near = spans.get(span);
            double far = spans.get(span + 2);
            if (!stations.isEmpty()) {
                extend(stations, near - Tolerances.SNAP * 2, Double.NaN, Double.NaN);
            }
            if (stations.isEmpty()
                    || !(Math.abs(stations.get(stations.size() - 1).ground()
                                    - station(near, spans.get(span + 1)).ground())
                            < STEP)) {
                stations.add(station(near, spans.get(span + 1)));
            }
            extend(stations, far, spans.get(span + 3), (spans.get(span + 3) - spans.get(span + 1)) / (far - near));
        }
        return stations;
    }

    private void extend(List<Station> stations, double until, double riseThere, double slope) {
        double gap = until - stations.get(stations.size() - 1).distance();
        for (int left = gap <= Tolerances.SNAP ? 0 : (int) Math.ceil(gap / length * LEAST_STATIONS), steps = left;
                left > 0;
                left--) {
            double before = gap * (left - 1) / steps;
            stations.add(station(until - before, riseThere - slope * before));
        }
    }

    private double headroom(int end) {
        return targetRise * spans.get(end) / length - spans.get(end + 1);
    }

    private boolean isBuried(int end) {
        return spans.get(end) > Tolerances.SNAP
                ? headroom(end) * length / spans.get(end) < -Tolerances.SNAP / 2
                : headroom(end) < -Tolerances.SNAP;
    }

    private Station station(double distance, double groundRise) {
        double share = distance / length;
        double datum = eye.z() + eye.drop() * distance * distance;
        return new Station(
                eye.x() + share * (target.x - eye.x()),
                eye.y() + share * (target.y - eye.y()),
                distance,
                datum + groundRise,
                datum + share * targetRise);
    }
}
