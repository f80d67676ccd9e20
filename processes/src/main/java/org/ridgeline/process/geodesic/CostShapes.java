package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Areas;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.frame.Frame;

/** The shapes of a layer that changes the cost of travel, in the frame, each with its number. All must be usable. */
record CostShapes(List<Geometry> shapes, DoubleList values) {
    enum Kind {
        FRICTION_AREA("Friction area", "frictionAreas", "a polygon", dimension -> dimension == 2),
        CROSSING("Crossing", "crossings", "a line or a polygon", dimension -> dimension > 0),
        TRAIL("Trail", "trails", "a line", dimension -> dimension == 1);

        private final String noun;
        private final String input;
        private final String shape;

        @SuppressWarnings("ImmutableEnumChecker") // They hold nothing.
        private final IntPredicate fits;

        Kind(String noun, String input, String shape, IntPredicate fits) {
            this.noun = noun;
            this.input = input;
            this.shape = shape;
            this.fits = fits;
        }
    }

    static CostShapes read(
            Kind kind, @Nullable SimpleFeatureCollection features, String fieldName, Frame frame, Run run) {
        CostShapes read = new CostShapes(new ArrayList<>(), new DoubleList());
        if (features == null || features.isEmpty() && kind != Kind.FRICTION_AREA) {
            return read;
        }
        Layer layer = new Layer(kind.input, features);
        Layer.Field field = layer.field(fieldName);
        Mapping toMetres = frame.sourceFrom(layer, run).then(frame.toMetres());
        SkippedFeatures skipped = new SkippedFeatures(kind.noun);
        layer.forEach(row -> {
            Geometry shape = toMetres.map(row.geometry());
            double value = field.number(row);
            if (shape.isEmpty() || !kind.fits.test(shape.getDimension()) || !Shapes.isFinite(shape)) {
                skipped.add(row.id(), "is not " + kind.shape + " with coordinates");
            } else if (!(Double.isFinite(value) && (value > 0 || value == 0 && kind == Kind.CROSSING))) {
                skipped.add(
                        row.id(),
                        "has " + field.name() + " " + field.of(row) + ", which is not a number "
                                + (kind == Kind.CROSSING ? "from 0 up" : "above 0"));
            } else {
                for (Geometry part :
                        kind == Kind.FRICTION_AREA ? Areas.repaired(shape, layer, row, run) : Shapes.lines(shape)) {
                    read.shapes.add(part);
                    read.values.add(value);
                }
            }
        });
        if (read.shapes.isEmpty()) {
            throw skipped.nothingLeft(layer);
        }
        skipped.failIfAny(layer);
        checkOnTerrain(
                read.shapes,
                layer,
                kind == Kind.FRICTION_AREA ? Assumption.FRICTION_ELSEWHERE : Assumption.LINES_ELSEWHERE,
                frame,
                run);
        return read;
    }

    /** A layer that misses the terrain is most likely in another CRS than it says. */
    static void checkOnTerrain(List<Geometry> shapes, Layer layer, Assumption elsewhere, Frame frame, Run run) {
        if (!shapes.isEmpty()
                && shapes.stream()
                        .noneMatch(shape -> shape.getEnvelopeInternal().intersects(frame.metricBounds()))) {
            run.assume(
                    elsewhere,
                    "Nothing of " + layer.name() + " lies on the terrain, " + frame.describe()
                            + ". They are taken to be in " + layer.describeCrs(frame.crs()) + ".");
        }
    }

    double least() {
        return Arrays.stream(values.toArray()).reduce(1, Math::min);
    }
}
