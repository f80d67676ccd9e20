package org.ridgeline.process.crs.geotools;

import java.util.Arrays;
import java.util.Objects;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;
import org.ridgeline.process.crs.projection.Projector;
import org.ridgeline.process.crs.wkt.CrsWktWriter;
import si.uom.NonSI;
import si.uom.SI;
import tech.units.indriya.AbstractUnit;

/** A projection that GeoTools lacks, from degrees to metres east and north, or back. */
final class ProjectorTransform extends AbstractMathTransform implements MathTransform2D {
    private final Projection projection;
    private final Ellipsoid figure;
    private final Projector projector;
    private final boolean backwards;

    ProjectorTransform(Projection projection, Ellipsoid figure, boolean backwards) {
        this.projection = projection;
        this.figure = figure;
        this.backwards = backwards;
        projector = new Projector(projection, figure);
    }

    @Override
    public int getSourceDimensions() {
        return 2;
    }

    @Override
    public int getTargetDimensions() {
        return 2;
    }

    @Override
    public ProjectorTransform inverse() {
        return new ProjectorTransform(projection, figure, !backwards);
    }

    @Override
    public void transform(double[] source, int from, double[] target, int to, int count) throws TransformException {
        double[] pairs = Arrays.copyOfRange(source, from, from + 2 * count);
        if (backwards) {
            projector.unproject(pairs);
        } else {
            projector.project(pairs);
        }
        System.arraycopy(pairs, 0, target, to, pairs.length);
        if (Arrays.stream(pairs).anyMatch(Double::isNaN)) {
            throw new ProjectionException("A point is outside the projection.");
        }
    }

    /** Its values are their defaults, from which GeoTools writes the CRS's WKT. */
    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return new DefaultParameterDescriptorGroup(
                CrsWktWriter.methodName(projection),
                CrsWktWriter.parameters(projection, Unit.DEGREE, Unit.METRE).entrySet().stream()
                        .map(value -> DefaultParameterDescriptor.create(
                                value.getKey(),
                                value.getValue(),
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY,
                                unitOf(value.getKey())))
                        .toArray(ParameterDescriptor<?>[]::new));
    }

    private static javax.measure.Unit<?> unitOf(String parameter) {
        return switch (Parameter.named(parameter).map(Parameter::kind).orElse(Parameter.Kind.RATIO)) {
            case ANGLE -> NonSI.DEGREE_ANGLE;
            case LENGTH -> SI.METRE;
            case RATIO -> AbstractUnit.ONE;
        };
    }

    @Override
    public ParameterValueGroup getParameterValues() {
        return getParameterDescriptors().createValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProjectorTransform transform
                && backwards == transform.backwards
                && projection.equals(transform.projection)
                && figure.isLike(transform.figure);
    }

    @Override
    public int hashCode() {
        return Objects.hash(projection, backwards);
    }
}
