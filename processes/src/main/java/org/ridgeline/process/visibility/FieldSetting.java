package org.ridgeline.process.visibility;

import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.UnusableFeatureException;

/** A number that each feature may give in a field. Where the field is empty, the value for all applies. */
final class FieldSetting {
    private final double forAll;
    private final Layer.@Nullable Field field;
    private final Layer layer;
    private final Run run;

    /** The value for all may be NaN or infinite, where the input is optional. */
    FieldSetting(double forAll, @Nullable String fieldName, Layer layer, Run run) {
        this.forAll = forAll;
        this.field = layer.fieldIfNamed(fieldName);
        this.layer = layer;
        this.run = run;
    }

    double of(Layer.Row row, double least, double most) throws UnusableFeatureException {
        if (field == null) {
            return forAll;
        }
        if (field.of(row) == null) {
            run.warn("Some features of " + layer.name() + " have no " + field.name() + ". They take the value for all"
                    + (Double.isFinite(forAll) ? ", " + Numbers.text(forAll) + "." : "."));
            return forAll;
        }
        double value = field.number(row);
        if (!Double.isFinite(value)) {
            throw new UnusableFeatureException(
                    "has " + field.name() + " \"" + field.of(row) + "\", which is not a plain number");
        }
        if (value < least || value > most) {
            throw new UnusableFeatureException("has " + field.name() + " " + Numbers.text(value) + ", which is "
                    + (value < least ? "below " + Numbers.text(least) : "above " + Numbers.text(most)));
        }
        return value;
    }
}
