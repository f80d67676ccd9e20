package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** What KML 2.2 and Google's extensions to it say of a placemark's geometry. */
class KmlTest {
    private static final String SQUARE =
            "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon>";
    private static final String POINT = "<Point><coordinates>5,6</coordinates></Point>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Point>%s<coordinates>9,45,100</coordinates></Point>",
                "<LineString>%s<coordinates>9,45,100 9,46,100</coordinates></LineString>",
                "<Polygon>%s<outerBoundaryIs><LinearRing><coordinates>9,45,100 9,46,100 8,45,100</coordinates></LinearRing></outerBoundaryIs></Polygon>",
                "<Model>%s<Location><longitude>9</longitude><latitude>45</latitude><altitude>100</altitude></Location></Model>",
                "<gx:Track>%s<gx:coord>9 45 100</gx:coord><gx:coord>9 46 100</gx:coord></gx:Track>",
                "<gx:MultiTrack>%s<gx:Track><gx:coord>9 45 100</gx:coord><gx:coord>9 46 100</gx:coord></gx:Track></gx:MultiTrack>"
            })
    void onlyAnAbsoluteAltitudeIsAHeight(String shape) throws IOException {
        for (String mode : List.of(
                "",
                "<altitudeMode>clampToGround</altitudeMode>",
                "<altitudeMode>relativeToGround</altitudeMode>",
                "<gx:altitudeMode>clampToSeaFloor</gx:altitudeMode>",
                "<gx:altitudeMode>relativeToSeaFloor</gx:altitudeMode>",
                "<altitudeMode> absolute </altitudeMode>")) {
            ReadLayer layer = read(shape.formatted(mode));
            Geometry found = (Geometry) layer.rows().get(0).getDefaultGeometry();
            boolean isAbsolute = mode.contains("absolute");
            assertThat(Stream.of(found.getCoordinates()).map(Coordinate::getZ))
                    .containsOnly(isAbsolute ? 100 : Double.NaN);
            assertThat(layer.warnings()).hasSize(isAbsolute ? 0 : 1);
            assertThat(layer.column("altitude").get(0)).isEqualTo(found instanceof Point ? "100" : null);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<MultiGeometry>" + POINT + SQUARE + "</MultiGeometry>|POLYGON ((0 0, 1 0, 1 1, 0 0))|0",
                "<MultiGeometry>" + POINT + POINT + "</MultiGeometry>|MULTIPOINT ((5 6), (5 6))|0",
                "<MultiGeometry>" + POINT
                        + "<LineString><coordinates>0,0 1,1</coordinates></LineString></MultiGeometry>|LINESTRING (0 0, 1 1)|1",
                "<Model><Location><longitude>9</longitude><latitude>45</latitude></Location></Model>|POINT (9 45)|0",
                "<gx:Track><gx:coord>1 2 0</gx:coord><gx:coord/><gx:coord>3 4 0</gx:coord><Model/></gx:Track>|LINESTRING (1 2, 3 4)|0",
                "<gx:Track><gx:coord>1 2 0</gx:coord></gx:Track>|POINT (1 2)|0"
            })
    void modelsTracksAndLabelledShapesAreRead(String kml, String wkt, int warnings) throws IOException {
        ReadLayer layer = read(kml);
        assertThat(layer.shapes()).containsExactly(wkt);
        assertThat(layer.warnings()).hasSize(warnings);
    }

    private ReadLayer read(String shape) throws IOException {
        return ReadLayer.of(
                folder.resolve("a.kml"),
                "<kml xmlns:gx='http://www.google.com/kml/ext/2.2'><Placemark>" + shape + "</Placemark></kml>");
    }
}
