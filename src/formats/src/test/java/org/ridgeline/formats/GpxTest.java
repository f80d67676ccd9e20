package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which layer of a GPX file is read, and what it holds. */
class GpxTest {
    private static final Map<Character, String> PARTS = Map.of(
            'w',
            "<wpt lon='1' lat='2'><name>hut</name></wpt>",
            't',
            "<trk><name>walk</name><trkseg><trkpt lon='3' lat='4'/><trkpt lon='5' lat='6'><name>top</name></trkpt></trkseg><trkseg/><trkseg><trkpt lon='0' lat='0'/></trkseg></trk>",
            's',
            "<trk><name>stay</name><trkseg><trkpt lon='3' lat='4'/></trkseg></trk>",
            'r',
            "<rte><name>trip</name><rtept lon='7' lat='8'><name>a</name></rtept><rtept lon='9' lat='10'><name>b</name></rtept></rte>",
            'e',
            "<trk><name>empty</name></trk>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "w||[POINT (1 2)]|[hut]|0",
                "t||[LINESTRING (3 4, 5 6)]|[walk]|0",
                "ts||[LINESTRING (3 4, 5 6), POINT (3 4)]|[walk, stay]|0",
                "re||[POINT (7 8), POINT (9 10)]|[a, b]|0",
                "wrt||[POINT (1 2)]|[hut]|1",
                "rt||[LINESTRING (3 4, 5 6)]|[walk]|1",
                "wrt|:waypoints|[POINT (1 2)]|[hut]|0",
                "wrt|:Tracks|[LINESTRING (3 4, 5 6)]|[walk]|0",
                "wrt|:routes|[LINESTRING (7 8, 9 10)]|[trip]|0",
                "wrt|:route_points|[POINT (7 8), POINT (9 10)]|[a, b]|0",
                "wrt|:track_points|[POINT (3 4), POINT (5 6), POINT (0 0)]|[null, top, null]|0"
            })
    void eachLayerIsReadByNameOrAsTheFirstThatIsThere(
            String parts, String layer, String shapes, String names, int warnings) throws IOException {
        ReadLayer read = ReadLayer.of(Path.of(gpx(parts) + Objects.toString(layer, "")));
        assertThat(read.shapes()).hasToString(shapes);
        assertThat(read.column("name")).hasToString(names);
        assertThat(read.warnings()).hasSize(warnings);
    }

    @Test
    void pointsKnowTheirRoute() throws IOException {
        assertThat(ReadLayer.of(Path.of(gpx("rtr") + ":route_points")).column("route"))
                .containsExactly(1, 1, 2, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "t, :routes, 'no routes, but tracks'",
        "t, :paths, 'are waypoints, tracks'",
        "e, '', 'no waypoints, tracks or'"
    })
    void aLayerThatIsNotThereIsRefused(String parts, String layer, String message) throws IOException {
        Path name = Path.of(gpx(parts) + layer);
        assertThatThrownBy(() -> ReadLayer.of(name)).hasMessageContaining(message);
    }

    private Path gpx(String parts) throws IOException {
        return Files.writeString(
                folder.resolve("a.gpx"),
                parts.chars()
                        .mapToObj(part -> PARTS.get((char) part))
                        .collect(Collectors.joining("", "<gpx>", "</gpx>")));
    }
}
