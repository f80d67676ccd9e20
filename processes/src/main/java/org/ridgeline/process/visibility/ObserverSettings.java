package org.ridgeline.process.visibility;

import java.util.Objects;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.FieldOfView;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.UnusableFeatureException;

/**
 * How one observer sees, checked for sense.
 *
 * @param absoluteHeight NaN if the height is above the ground
 * @param field with its bearing from north, not yet from the frame's y axis
 */
record ObserverSettings(double height, double absoluteHeight, double range, FieldOfView field, double targetHeight) {
    /** Reads a feature's settings. */
    @FunctionalInterface
    interface Source {
        ObserverSettings of(Layer.Row row) throws UnusableFeatureException;
    }

    static Source source(SightInputs sight, TargetInputs target, Layer layer, Run run) {
        double endless = Double.POSITIVE_INFINITY;
        FieldSetting height = new FieldSetting(sight.eye().observerHeight(), sight.observerHeightField(), layer, run);
        FieldSetting absolute = new FieldSetting(
                Objects.requireNonNullElse(sight.absoluteHeight(), Double.NaN),
                sight.absoluteHeightField(),
                layer,
                run);
        FieldSetting nearest = new FieldSetting(sight.minDistance(), sight.minDistanceField(), layer, run);
        FieldSetting farthest = new FieldSetting(sight.eye().range(), sight.maxDistanceField(), layer, run);
        FieldSetting from = new FieldSetting(sight.azimuthFrom(), sight.azimuthFromField(), layer, run);
        FieldSetting to = new FieldSetting(sight.azimuthTo(), sight.azimuthToField(), layer, run);
        FieldSetting lowest = new FieldSetting(sight.pitchMin(), sight.pitchMinField(), layer, run);
        FieldSetting highest = new FieldSetting(sight.pitchMax(), sight.pitchMaxField(), layer, run);
        FieldSetting lift = new FieldSetting(target.targetHeight(), target.targetHeightField(), layer, run);
        return row -> {
            double start = from.of(row, -360, 360);
            FieldOfView field = new FieldOfView(
                    nearest.of(row, 0, endless),
                    start,
                    sweep(start, to.of(row, -360, 360)),
                    lowest.of(row, -90, 90),
                    highest.of(row, -90, 90));
            double range = farthest.of(row, 0, endless);
            if (range <= field.minDistance()) {
                throw new UnusableFeatureException("has a `maxDistance` of " + Numbers.metres(range)
                        + ", which is not beyond its `minDistance` of " + Numbers.metres(field.minDistance()));
            }
            if (field.pitchMin() >= field.pitchMax()) {
                throw new UnusableFeatureException("has a `pitchMin` that is not below its `pitchMax`");
            }
            return new ObserverSettings(
                    height.of(row, 0, endless),
                    absolute.of(row, -endless, endless),
                    range,
                    field,
                    lift.of(row, 0, endless));
        };
    }

    /** A sector that ends where it begins is the full circle. */
    private static double sweep(double from, double to) {
        double sweep = (to - from + 720) % 360;
        return sweep == 0 ? 360 : sweep;
    }

    boolean isAbsolute() {
        return !Double.isNaN(absoluteHeight);
    }

    /** The eye over a point of the ground, under a roof of some height or none, where north has a bearing from the y axis. */
    Viewpoint over(SurfacePoint ground, double cover, double north, double drop, double ignoreWithin)
            throws UnusableFeatureException {
        double z = isAbsolute() ? absoluteHeight : ground.z() + height;
        if (z < ground.z() - Tolerances.SNAP && ignoreWithin == 0) {
            throw new UnusableFeatureException(
                    "is under the ground: its eye is at " + Numbers.metres(z) + " and the ground at "
                            + Numbers.metres(ground.z()),
                    "Underground");
        }
        if (z < ground.z() + cover - Tolerances.SNAP && ignoreWithin == 0) {
            throw new UnusableFeatureException(
                    "is inside an obstacle or under the canopy: its eye is " + Numbers.metres(z - ground.z())
                            + " above the ground, and the top " + Numbers.metres(cover),
                    "InObstacle");
        }
        if (range <= ignoreWithin) {
            throw new UnusableFeatureException(
                    "has a `maxDistance` of " + Numbers.metres(range) + ", which is not beyond `ignoreWithin`");
        }
        FieldOfView turned = new FieldOfView(
                Math.max(ignoreWithin, field.minDistance()),
                field.sweep() == 360 ? 0 : field.bearing() + north,
                field.sweep(),
                field.pitchMin(),
                field.pitchMax());
        return new Viewpoint(ground.x(), ground.y(), z, range, drop, turned);
    }
}
