package org.ridgeline.process.sight;

import java.util.Objects;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.FieldOfView;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.features.Unusable;

/**
 * How one observer sees, checked for sense.
 *
 * @param absoluteHeight NaN if the height is above the ground
 * @param field with its bearing from north, not yet from the frame's y axis
 */
record Optics(double height, double absoluteHeight, double range, FieldOfView field, double targetHeight) {
    /** Reads a feature's optics. */
    @FunctionalInterface
    interface Source {
        Optics of(Layer.Row row) throws Unusable;
    }

    static Source source(SightInputs sight, TargetInputs target, Layer layer, Run run) {
        double endless = Double.POSITIVE_INFINITY;
        Setting height = new Setting(sight.observerHeight(), sight.observerHeightField(), layer, run);
        Setting absolute = new Setting(
                Objects.requireNonNullElse(sight.absoluteHeight(), Double.NaN),
                sight.absoluteHeightField(),
                layer,
                run);
        Setting nearest = new Setting(sight.minDistance(), sight.minDistanceField(), layer, run);
        Setting farthest = new Setting(
                Objects.requireNonNullElse(sight.maxDistance(), endless), sight.maxDistanceField(), layer, run);
        Setting from = new Setting(sight.azimuthFrom(), sight.azimuthFromField(), layer, run);
        Setting to = new Setting(sight.azimuthTo(), sight.azimuthToField(), layer, run);
        Setting lowest = new Setting(sight.pitchMin(), sight.pitchMinField(), layer, run);
        Setting highest = new Setting(sight.pitchMax(), sight.pitchMaxField(), layer, run);
        Setting lift = new Setting(target.targetHeight(), target.targetHeightField(), layer, run);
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
                throw new Unusable("has a `maxDistance` of " + Numbers.metres(range)
                        + ", which is not beyond its `minDistance` of " + Numbers.metres(field.minDistance()));
            }
            if (field.pitchMin() >= field.pitchMax()) {
                throw new Unusable("has a `pitchMin` that is not below its `pitchMax`");
            }
            return new Optics(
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

    /** The eye over a point of the ground, where north has a bearing from the y axis. */
    Viewpoint over(SurfacePoint ground, double north, double drop) throws Unusable {
        double z = Double.isNaN(absoluteHeight) ? ground.z() + height : absoluteHeight;
        if (z < ground.z() - Tolerances.SNAP) {
            throw new Unusable(
                    "is under the ground: its eye is at " + Numbers.metres(z) + " and the ground at "
                            + Numbers.metres(ground.z()),
                    "Underground");
        }
        FieldOfView turned = new FieldOfView(
                field.minDistance(),
                field.sweep() == 360 ? 0 : field.bearing() + north,
                field.sweep(),
                field.pitchMin(),
                field.pitchMax());
        return new Viewpoint(ground.x(), ground.y(), z, range, drop, turned);
    }
}
