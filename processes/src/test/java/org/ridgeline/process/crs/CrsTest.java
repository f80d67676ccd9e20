package org.ridgeline.process.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Phaser;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;

class CrsTest {
    private static final String ESRI_UTM =
            "PROJCS[\"ETRS_1989_UTM_Zone_32N\",GEOGCS[\"GCS_ETRS_1989\",DATUM[\"D_ETRS_1989\","
                    + "SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],"
                    + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],"
                    + "PARAMETER[\"Central_Meridian\",9.0],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";
    private static final Coordinate IN_UTM = new Coordinate(500_000, 5_316_000);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "25832",
                "epsg:25832",
                "urn:ogc:def:crs:EPSG::25832",
                "urn:x-ogc:def:crs:EPSG:6.11:25832",
                "http://www.opengis.net/def/crs/EPSG/0/25832",
                "http://www.opengis.net/gml/srs/epsg.xml#25832",
                "EPSG:25832+7837",
                "urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783",
                "EPSG:5555",
                "EPSG:3044",
                ESRI_UTM
            })
    void oneCrsInAnySpellingIsNotTransformed(String text) throws FactoryException {
        CoordinateReferenceSystem hosts = CRS.decode("EPSG:25832");

        assertThat(Reprojection.between(Crs.known(Crs.parse(text)), hosts, hosts, IN_UTM, Assertions::fail))
                .isSameAs(Mapping.IDENTITY);
    }

    @Test
    void anUnknownDatumIsReportedAndKeepsTheAxes() throws FactoryException {
        CoordinateReferenceSystem unknown = Crs.parse(ESRI_UTM.replace("ETRS", "Mine"));
        List<String> notes = new ArrayList<>();

        assertThat(Reprojection.between(unknown, Crs.lonLat(), unknown, IN_UTM, notes::add)
                        .map(IN_UTM)
                        .distance(new Coordinate(9, 47.997_299)))
                .isLessThan(1e-6);
        assertThat(Reprojection.between(unknown, CRS.decode("EPSG:4326"), unknown, IN_UTM, notes::add)
                        .map(IN_UTM)
                        .distance(new Coordinate(47.997_299, 9)))
                .isLessThan(1e-6);
        assertThat(notes)
                .hasSize(2)
                .allMatch(note -> note.startsWith("No datum shift is known from Mine_1989_UTM_Zone_32N"));
    }

    @Test
    void anEditedDefinitionLosesItsCode() {
        String labelled = ESRI_UTM.replaceFirst("]$", ",AUTHORITY[\"EPSG\",\"25832\"]]");

        assertThat(Crs.code(Crs.parse(labelled))).hasValue(25832);
        assertThat(Crs.code(Crs.parse(labelled.replace("500000.0", "500001.0"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"EPSG:26911+6360, 0.3048006096", "EPSG:7415, 1", "EPSG:32611+5715, -1", "EPSG:4979, 1"})
    void aVerticalPartGivesTheUnitOfHeights(String text, double metres) {
        CoordinateReferenceSystem crs = Crs.parse(text);

        assertThat(Crs.metresUp(crs)).isCloseTo(metres, within(1e-9));
        assertThat(Crs.metresUp(Crs.fromText(Crs.toText(crs)))).isCloseTo(metres, within(1e-9));
        assertThat(Crs.metresUp(Crs.known(crs))).isNaN();
    }

    @Test
    void theVerticalPartOfAHostsCrsCountsToo() throws FactoryException {
        assertThat(Crs.metresUp(CRS.decode("EPSG:7406"))).isCloseTo(1200.0 / 3937, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EPSG:999999|EPSG:999999",
                "EPSG:4978|EPSG:4978",
                "EPSG:22300|Tunisia Mining Grid",
                "PROJCS[\"Cut\",GEOGCS[|Cut",
                "+proj=utm|+proj=utm"
            })
    void whatCannotBeReadIsRefusedByName(String text, String name) {
        assertThatThrownBy(() -> Crs.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name);
    }

    @Test
    void damagedTextIsReadOrRefused() {
        Random random = new Random(15);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder(ESRI_UTM);
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(12),
                    List.of("", "]", "[", "\"", ",", "-", "1e999", "NaN").get(random.nextInt(8)));
            try {
                assertThat(Crs.isOnEarth(Crs.parse(text.toString()))).isTrue();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(250);
    }

    /** Hosts reproject and describe our results with GeoTools alone. */
    @ParameterizedTest
    @CsvSource({
        "25832, 9.5, 48",
        "2229, -118, 34",
        "27572, 3, 47",
        "3857, 10, 50",
        "3031, 30, -80",
        "2056, 8, 47",
        "5513, 15, 50",
        "5514, 15, 50",
        "2053, 29, -26",
        "8857, 10, 47",
        "6933, 10, 47",
        "31467, 9.5, 48"
    })
    void geoToolsPlacesOurObjectsAsWeDo(String code, double longitude, double latitude)
            throws FactoryException, TransformException {
        CoordinateReferenceSystem crs = Crs.parse(code);
        Coordinate place = new Coordinate(longitude, latitude);
        Coordinate ours = Reprojection.between(Crs.lonLat(), crs, Crs.lonLat(), place, Assertions::fail)
                .map(place);
        Mapping hosts = Mapping.of(CRS.findMathTransform(CRS.decode("EPSG:4326", true), crs, true));

        // It has one shift for all of a datum's land.
        assertThat(hosts.map(place).distance(ours) * Crs.metresIn(crs)).isLessThan(6);
        assertThat(CRS.lookupEpsgCode(crs, false)).isEqualTo(Integer.valueOf(code));
        assertThat(Crs.isSame(Crs.fromText(((Formattable) crs).toWKT(0, false)), crs))
                .isTrue();
    }

    /** In a JVM of its own, no table or factory has been opened. */
    @Test
    void threadsMayBeTheFirstToUseItAtOnce() throws IOException, InterruptedException {
        Process fresh = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstUse.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(fresh.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .hasSize(FirstUse.THREADS)
                .containsOnly("-117.0000");
        assertThat(fresh.waitFor()).isZero();
    }

    static final class FirstUse {
        static final int THREADS = 8;

        private FirstUse() {}

        public static void main(String[] none) {
            Phaser start = new Phaser(THREADS);
            for (int thread = 0; thread < THREADS; thread++) {
                new Thread(() -> {
                            start.arriveAndAwaitAdvance();
                            CoordinateReferenceSystem nad83 = Crs.parse("EPSG:26911");
                            CoordinateReferenceSystem albers = Crs.parse("ESRI:102003");
                            Coordinate place = new Coordinate(500_000, 3_800_000);
                            Mapping way = Reprojection.between(nad83, albers, nad83, place, Assertions::fail)
                                    .then(Reprojection.between(albers, Crs.lonLat(), nad83, place, Assertions::fail));
                            System.out.println(String.format(Locale.ROOT, "%.4f", way.map(place).x));
                        })
                        .start();
            }
        }
    }
}
