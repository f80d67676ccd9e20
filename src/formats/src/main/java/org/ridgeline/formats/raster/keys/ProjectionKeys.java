package org.ridgeline.formats.raster.keys;

import static org.ridgeline.formats.raster.keys.GeoKeys.METHOD;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.epsg.Epsg;
import org.ridgeline.process.crs.model.Unit;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;

/** Which keys hold a projection's method and parameters. */
final class ProjectionKeys {
    /** Which of a parameter's keys a method uses. Writers mix them up, so a reader tries them all. */
    private enum Origin {
        NATURAL,
        FALSE,
        CENTRE
    }

    private record Form(int code, Origin origin, Method method) {}

    private static final int AZIMUTH_UNIT = 2060;
    private static final int POLE_LONGITUDE = 3095;

    /** A code is read as the first method that has it, and its parameters then tell the variant. */
    private static final List<Form> FORMS = List.of(
            new Form(1, Origin.NATURAL, Method.TRANSVERSE_MERCATOR),
            new Form(3, Origin.CENTRE, Method.HOTINE_NATURAL_ORIGIN),
            new Form(4, Origin.CENTRE, Method.LABORDE),
            new Form(7, Origin.NATURAL, Method.MERCATOR_1SP),
            new Form(7, Origin.NATURAL, Method.MERCATOR_2SP),
            new Form(8, Origin.FALSE, Method.LAMBERT_2SP),
            new Form(9, Origin.NATURAL, Method.LAMBERT_1SP),
            new Form(10, Origin.CENTRE, Method.AZIMUTHAL_EQUAL_AREA),
            new Form(11, Origin.NATURAL, Method.ALBERS),
            new Form(12, Origin.CENTRE, Method.AZIMUTHAL_EQUIDISTANT),
            new Form(13, Origin.NATURAL, Method.EQUIDISTANT_CONIC),
            new Form(14, Origin.CENTRE, Method.STEREOGRAPHIC),
            new Form(15, Origin.NATURAL, Method.POLAR_BY_SCALE),
            new Form(15, Origin.NATURAL, Method.POLAR_BY_PARALLEL),
            new Form(16, Origin.NATURAL, Method.DOUBLE_STEREOGRAPHIC),
            new Form(17, Origin.CENTRE, Method.EQUIRECTANGULAR),
            new Form(18, Origin.NATURAL, Method.CASSINI),
            new Form(19, Origin.CENTRE, Method.GNOMONIC),
            new Form(21, Origin.CENTRE, Method.ORTHOGRAPHIC),
            new Form(22, Origin.NATURAL, Method.POLYCONIC),
            new Form(23, Origin.CENTRE, Method.ROBINSON),
            new Form(24, Origin.CENTRE, Method.SINUSOIDAL),
            new Form(25, Origin.CENTRE, Method.VAN_DER_GRINTEN),
            new Form(26, Origin.NATURAL, Method.NEW_ZEALAND),
            new Form(27, Origin.NATURAL, Method.TRANSVERSE_MERCATOR_SOUTH),
            new Form(28, Origin.NATURAL, Method.CYLINDRICAL_EQUAL_AREA),
            new Form(9815, Origin.CENTRE, Method.HOTINE_CENTRE));

    /** In the order of the origins, where they differ. */
    private static final Map<Parameter, List<Integer>> KEYS = new EnumMap<>(Map.of(
            Parameter.LATITUDE, List.of(3081, 3085, 3089),
            Parameter.LONGITUDE, List.of(3080, 3084, 3088),
            Parameter.EASTING, List.of(3082, 3086, 3082, 3090),
            Parameter.NORTHING, List.of(3083, 3087, 3083, 3091),
            Parameter.SCALE, List.of(3092, 3092, 3093),
            Parameter.PARALLEL_1, List.of(3078),
            Parameter.PARALLEL_2, List.of(3079),
            Parameter.AZIMUTH, List.of(3094),
            Parameter.SKEW, List.of(3096)));

    private ProjectionKeys() {}

    /** Its angles are in so many degrees, and its lengths in so many metres. */
    static Projection read(GeoKeys keys, double degrees, double metres) {
        double azimuthDegrees =
                Epsg.unit(keys.code(AZIMUTH_UNIT)).orElse(Unit.DEGREE).size();
        Form form = FORMS.stream()
                .filter(known -> known.code == keys.code(METHOD))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "its projection, GeoTIFF's method " + keys.code(METHOD) + ", is not supported."));
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        KEYS.forEach((parameter, all) -> Stream.concat(Stream.of(keyOf(parameter, form)), all.stream())
                .flatMapToDouble(key -> keys.number(key).stream())
                .findFirst()
                .ifPresent(value -> values.put(
                        parameter,
                        value * sizeOf(parameter, parameter == Parameter.AZIMUTH ? azimuthDegrees : degrees, metres))));
        // Like GDAL, take no notice of the keys that the method's variants have no use for.
        values.keySet()
                .removeIf(parameter -> FORMS.stream()
                                .noneMatch(variant -> variant.code == form.code
                                        && variant.method.parameters().contains(parameter))
                        && !(parameter == Parameter.LATITUDE && form.method == Method.MERCATOR_1SP));
        return Projection.of(form.method, values);
    }

    /** Returns false, and writes nothing, if keys cannot hold it. Angles are written in degrees. */
    static boolean write(Projection projection, double metres, GeoKeys keys) {
        Optional<Form> found = FORMS.stream()
                .filter(form -> form.method == projection.method())
                .findFirst();
        found.ifPresent(form -> {
            keys.put(METHOD, form.code);
            for (Parameter parameter : form.method.parameters()) {
                boolean polarParallel = form.method == Method.POLAR_BY_PARALLEL && parameter == Parameter.PARALLEL_1;
                keys.put(
                        keyOf(polarParallel ? Parameter.LATITUDE : parameter, form),
                        projection.get(parameter) / sizeOf(parameter, 1, metres));
            }
        });
        return found.isPresent();
    }

    private static int keyOf(Parameter parameter, Form form) {
        List<Integer> keys = Objects.requireNonNull(KEYS.get(parameter));
        if (parameter == Parameter.LONGITUDE
                && (form.method == Method.POLAR_BY_SCALE || form.method == Method.POLAR_BY_PARALLEL)) {
            return POLE_LONGITUDE;
        }
        boolean first = keys.size() == 1 || parameter == Parameter.SCALE && form.method == Method.STEREOGRAPHIC;
        return switch (first ? Origin.NATURAL : form.origin) {
            case NATURAL -> keys.get(0);
            case FALSE -> keys.get(1);
            case CENTRE -> keys.get(2);
        };
    }

    private static double sizeOf(Parameter parameter, double degrees, double metres) {
        return switch (parameter.kind()) {
            case ANGLE -> degrees;
            case LENGTH -> metres;
            case RATIO -> 1;
        };
    }
}
