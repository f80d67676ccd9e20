package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Globe;
import org.ridgeline.process.crs.model.CrsDefinition;
import org.ridgeline.process.crs.projection.Method;

/** Every projection agrees with PROJ, both ways, on and beside its origin, its central meridian and its standard parallels. */
@Tag("slow")
class SpecialPlacesTest {
    /** How many of the EPSG's CRSs are taken for each method. */
    private static final int EACH = Integer.getInteger("ridgeline.crss", 15);

    private static final double METRES = 0.05;

    /** So near a pole, the formulas of both programs have lost half their digits. */
    private static final double AT_POLE = 1e-5;

    private static final double METRES_AT_POLE = 0.2;

    /** Robinson's map is a table, which programs interpolate differently. */
    private static final double METRES_BY_TABLE = 0.5;

    /** A cone's scale has no bound at its apex, and the last metres before that may be refused. */
    private static final Set<Method> CONES = Set.of(Method.LAMBERT_1SP, Method.LAMBERT_2SP, Method.ALBERS);

    private static final double AT_APEX = 1e-4;

    @Test
    void projectionsAgreeWithProjWhereTheirFormulasAreSingular() {
        List<String> wrong = new ArrayList<>();
        int crss = 0;
        int places = 0;
        for (String line :
                Gdal.runResource("crs/special_places.py", EACH).lines().toList()) {
            String[] cells = line.split("\t", -1);
            CoordinateReferenceSystem crs;
            try {
                crs = Crs.parse(cells[1]);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("is not supported");
                continue;
            }
            Globe globe = Globe.of(crs);
            crss++;
            places += cells.length - 2;
            Arrays.stream(cells, 2, cells.length)
                    .filter(place -> !agrees(Crs.definition(crs), globe, place))
                    .findFirst()
                    .ifPresent(place -> wrong.add(cells[0] + " at " + place));
        }
        System.out.printf("%d places in %d CRSs%n", places, crss);

        assertThat(wrong).isEmpty();
        assertThat(places).isGreaterThan(30_000);
    }

    private static boolean agrees(CrsDefinition crs, Globe globe, String place) {
        double[] numbers = Arrays.stream(place.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Coordinate point = new Coordinate(numbers[0], numbers[1]);
        Coordinate degrees = new Coordinate(numbers[2], numbers[3]);
        Method method = crs.projection().method();
        double fromPole = 90 - Math.abs(degrees.y);
        double tolerance = method == Method.ROBINSON ? METRES_BY_TABLE : fromPole < AT_POLE ? METRES_AT_POLE : METRES;
        return CONES.contains(method) && fromPole < AT_APEX
                || globe.metresBetween(globe.fromSource().map(point), degrees) < tolerance
                        && globe.toSource().map(degrees).distance(point)
                                        * crs.unit().size()
                                < tolerance;
    }
}
