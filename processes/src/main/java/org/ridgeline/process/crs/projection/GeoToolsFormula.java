package org.ridgeline.process.crs.projection;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.ridgeline.engine.BadInputException;

/** A projection as GeoTools computes it. */
public record GeoToolsFormula(MathTransform forward, MathTransform inverse) implements Formula {
    private static final Set<Parameter> APPLIED_OUTSIDE =
            EnumSet.of(Parameter.LONGITUDE, Parameter.SCALE, Parameter.EASTING, Parameter.NORTHING);

    static Formula of(Method method, Projection projection, Ellipsoid figure) {
        Map<Parameter, Double> values = new HashMap<>(projection.values());
        values.keySet().removeAll(APPLIED_OUTSIDE);
        try {
            MathTransform forward = ReferencingFactoryFinder.getMathTransformFactory(null)
                    .createParameterizedTransform(parameters(new Projection(method, values), figure));
            return new GeoToolsFormula(forward, forward.inverse());
        } catch (FactoryException | NoninvertibleTransformException | IllegalArgumentException e) {
            throw new BadInputException(
                    "its projection, " + method.label() + ", cannot be set up: " + e.getMessage(), e);
        }
    }

    /** As GeoTools takes them, for a method that it has. */
    public static ParameterValueGroup parameters(Projection projection, Ellipsoid figure) throws FactoryException {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup group =
                factory.getDefaultParameters(projection.method().inGeoTools().orElseThrow());
        for (GeneralParameterDescriptor expected : group.getDescriptor().descriptors()) {
            String name = expected.getName().getCode();
            Parameter.named(name)
                    .filter(projection.method().parameters()::contains)
                    .ifPresent(parameter -> group.parameter(name)
                            .setValue(
                                    parameter.kind() == Parameter.Kind.ANGLE
                                            ? Math.IEEEremainder(projection.get(parameter), 360)
                                            : projection.get(parameter)));
        }
        group.parameter("semi_major").setValue(figure.major());
        group.parameter("semi_minor").setValue(figure.minor());
        return group;
    }

    @Override
    public void project(double[] point) {
        point[0] = Math.toDegrees(point[0]);
        point[1] = Math.toDegrees(point[1]);
        apply(forward, point);
    }

    @Override
    public void estimate(double[] point) {
        apply(inverse, point);
        point[0] = Math.toRadians(point[0]);
        point[1] = Math.toRadians(point[1]);
    }

    private static void apply(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException | IllegalArgumentException outsideDomain) {
            Arrays.fill(point, Double.NaN);
        }
    }
}
