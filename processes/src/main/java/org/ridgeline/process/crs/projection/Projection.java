package org.ridgeline.process.crs.projection;

import static org.ridgeline.process.crs.projection.Parameter.AZIMUTH;
import static org.ridgeline.process.crs.projection.Parameter.LATITUDE;
import static org.ridgeline.process.crs.projection.Parameter.PARALLEL_1;
import static org.ridgeline.process.crs.projection.Parameter.PARALLEL_2;
import static org.ridgeline.process.crs.projection.Parameter.SCALE;
import static org.ridgeline.process.crs.projection.Parameter.SKEW;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.ridgeline.engine.BadInputException;

/** A method with its parameters, in degrees and metres. Longitudes count from the datum's prime meridian. */
public record Projection(Method method, Map<Parameter, Double> values) {

    /**
     * The projection that a file means. Programs use one name for several methods, and tell them apart by the
     * parameters. One that the method has no use for is an error, as leaving it out would move the map.
     */
    public static Projection of(Method named, Map<Parameter, Double> given) {
        Projection loose = new Projection(named, new EnumMap<>(Parameter.class));
        loose.values.putAll(given);
        Method method = loose.settle();
        loose.values.forEach((parameter, value) -> {
            if (!Double.isFinite(value) || (parameter == SCALE && value <= 0)) {
                throw new BadInputException("its " + parameter.label() + " is " + value + ".");
            }
            if (!method.parameters().contains(parameter) && !parameter.agrees(value, parameter.neutral())) {
                throw new BadInputException(
                        "its projection, " + method.label() + ", takes no " + parameter.label() + ".");
            }
        });
        loose.values.keySet().retainAll(method.parameters());
        return new Projection(method, Collections.unmodifiableMap(loose.values));
    }

    public double get(Parameter parameter) {
        return values.getOrDefault(parameter, parameter.neutral());
    }

    double radians(Parameter parameter) {
        return Math.toRadians(get(parameter));
    }

    public boolean isSame(Projection other) {
        return method == other.method && hasValuesOf(other);
    }

    /** Whether WKT 1 would write both alike. */
    public boolean isSpelledLike(Projection other) {
        return method.namesake() == other.method.namesake() && hasValuesOf(other);
    }

    private boolean hasValuesOf(Projection other) {
        for (Parameter parameter : Parameter.values()) {
            if (!parameter.agrees(inOrder(parameter), other.inOrder(parameter))) {
                return false;
            }
        }
        return true;
    }

    /** A cone's two parallels may be given either way round. */
    private double inOrder(Parameter parameter) {
        boolean swaps = (parameter == PARALLEL_1 || parameter == PARALLEL_2)
                && method.parameters().contains(PARALLEL_2)
                && get(PARALLEL_1) > get(PARALLEL_2);
        return get(!swaps ? parameter : parameter == PARALLEL_1 ? PARALLEL_2 : PARALLEL_1);
    }

    /** Finds the method, and moves the values to its parameters. */
    private Method settle() {
        return switch (method) {
            case LAMBERT_1SP, LAMBERT_2SP, LAMBERT_SCALED -> settleCone();
            case STEREOGRAPHIC -> Math.abs(get(LATITUDE)) == 90 ? Method.POLAR_BY_SCALE : method;
            case POLAR_BY_SCALE, POLAR_BY_PARALLEL -> settlePole();
            case MERCATOR_1SP, MERCATOR_2SP -> {
                if (get(LATITUDE) != 0 && !values.containsKey(PARALLEL_1)) {
                    values.put(PARALLEL_1, values.remove(LATITUDE));
                }
                yield get(PARALLEL_1) == 0 ? Method.MERCATOR_1SP : Method.MERCATOR_2SP;
            }
            case HOTINE_NATURAL_ORIGIN, HOTINE_CENTRE -> {
                values.put(AZIMUTH, Math.IEEEremainder(values.getOrDefault(AZIMUTH, 90.0), 360));
                values.put(SKEW, Math.IEEEremainder(values.getOrDefault(SKEW, get(AZIMUTH)), 360));
                // Older GDALs give the Swiss grids the other variant's name, whose origin is a quarter turn west.
                yield get(AZIMUTH) == 90 && get(SKEW) == 90 && get(Parameter.EASTING) >= 0
                        ? Method.HOTINE_CENTRE
                        : method;
            }
            case ALBERS, EQUIDISTANT_CONIC -> {
                values.putIfAbsent(PARALLEL_2, get(PARALLEL_1));
                yield method;
            }
            case KROVAK -> {
                values.putIfAbsent(AZIMUTH, Krovak.USUAL_AZIMUTH);
                values.putIfAbsent(PARALLEL_1, Krovak.USUAL_PARALLEL);
                yield method;
            }
            default -> method;
        };
    }

    private Method settleCone() {
        values.putIfAbsent(PARALLEL_1, get(LATITUDE));
        values.putIfAbsent(PARALLEL_2, get(PARALLEL_1));
        if (LATITUDE.agrees(get(LATITUDE), get(PARALLEL_1)) && LATITUDE.agrees(get(LATITUDE), get(PARALLEL_2))) {
            values.keySet().removeAll(Set.of(PARALLEL_1, PARALLEL_2));
            return Method.LAMBERT_1SP;
        }
        return get(SCALE) == 1 ? Method.LAMBERT_2SP : Method.LAMBERT_SCALED;
    }

    private Method settlePole() {
        double parallel = values.getOrDefault(PARALLEL_1, get(LATITUDE));
        boolean atPole = LATITUDE.agrees(Math.abs(parallel), 90);
        values.keySet().removeAll(Set.of(LATITUDE, PARALLEL_1));
        values.put(atPole ? LATITUDE : PARALLEL_1, atPole ? Math.copySign(90, parallel) : parallel);
        return atPole ? Method.POLAR_BY_SCALE : Method.POLAR_BY_PARALLEL;
    }
}
