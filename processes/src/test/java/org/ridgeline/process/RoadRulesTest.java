package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.RoadPointsTest.costs;
import static org.ridgeline.process.RoadPointsTest.with;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.process.features.ResultTable;

/** Profiles, speeds and turns. */
class RoadRulesTest {
    private static final double CLOSED = Double.POSITIVE_INFINITY;

    /** A crossing whose north arm can also be reached round a block in the east. */
    private static final Object[] CROSSING = {
        "network",
        layer(
                "id",
                "LINESTRING (-100 0, 0 0)|w",
                "LINESTRING (0 0, 100 0)|e",
                "LINESTRING (0 0, 0 100)|n",
                "LINESTRING (0 -30, 0 0)|s",
                "LINESTRING (100 0, 100 100, 0 100)|block"),
        "sources",
        points(-50, 0),
        "targets",
        points(0, 50)
    };

    /** The speeds are km/h along the line and against it; 0 is closed. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            car     # highway=primary                                       # 65 # 65
            car     # highway=motorway                                      # 90 # 0
            car     # highway=motorway oneway=no maxspeed=none              # 130 # 130
            car     # highway=tertiary junction=roundabout                  # 40 # 0
            car     # highway=residential oneway=-1 maxspeed=DE:zone30      # 0 # 30
            car     # highway=primary maxspeed=70 maxspeed:backward=50      # 70 # 50
            car     # highway=primary maxspeed=signals                      # 65 # 65
            car     # highway=primary maxspeed=100 surface=gravel           # 40 # 40
            car     # highway=primary oneway=reversible                     # 0 # 0
            car     # highway=footway access=yes                            # 0 # 0
            car     # highway=track motor_vehicle=destination               # 15 # 15
            car     # highway=service access=private                        # 0 # 0
            car     # highway=service access=no motorcar=yes                # 15 # 15
            car     # highway=service motor_vehicle=agricultural;forestry   # 0 # 0
            car     # waterway=river motorcar=yes                           # 0 # 0
            car     # route=ferry motorcar=yes duration=00:30               # 2 # 2
            bicycle # highway=motorway                                      # 0 # 0
            bicycle # highway=primary oneway=yes maxspeed=50                # 15 # 0
            bicycle # highway=primary oneway=yes oneway:bicycle=no          # 15 # 15
            bicycle # highway=primary oneway=yes cycleway=opposite_lane     # 15 # 15
            bicycle # highway=footway                                       # 4 # 4
            bicycle # highway=footway bicycle=yes                           # 15 # 15
            bicycle # highway=path vehicle=no                               # 0 # 0
            foot    # highway=primary oneway=yes                            # 5 # 5
            foot    # highway=steps oneway:foot=yes                         # 5 # 0
            foot    # highway=trunk motorroad=yes                           # 0 # 0
            foot    # highway=path access=no foot=yes                       # 5 # 5
            """)
    void aProfileReadsTheTags(String profile, String tags, double along, double against) {
        String packed = tags.replaceAll("(\\S+)=(\\S+)", "\"$1\"=>\"$2\"").replace(' ', ',');
        assertThat(speeds("other_tags", packed, "\"highway\"=>\"service\"", "profile", profile))
                .containsExactly(new double[] {along, against}, within(1e-9));
    }

    @Test
    void tagsMayBeFieldsAsGeofabrikAndShapefilesHaveThem() {
        assertThat(speeds("fclass|oneway|maxspeed", "secondary|T|0", "service|B|0", "profile", "car"))
                .containsExactly(new double[] {0, 55}, within(1e-9));
        assertThat(speeds("fclass", "track_grade2", "service", "profile", "bicycle"))
                .containsExactly(new double[] {15, 15}, within(1e-9));
        assertThat(speeds("highway|motor_vehi", "primary|no", "service|", "profile", "car"))
                .containsExactly(0, 0);
        Call.assertRefused("no field highway, fclass or other_tags", "Route", with(CROSSING, "profile", "car"));
        Call cut = Call.of(
                "Route",
                "network",
                layer("highway|other_tags", "LINESTRING (0 0, 9 0)|service|\"name\"=>\"A\",\"acc"),
                "profile",
                "car",
                "sources",
                points(0, 0),
                "targets",
                points(9, 0));
        assertThat(cut.column("assumed")).containsExactly("tagsCut");
    }

    @Test
    void theUsersTableTakesThePlaceOfOurs() {
        String fields = "rule|key|value|car";
        Object table = layer(
                fields,
                "POINT EMPTY|class|highway|*|yes",
                "POINT EMPTY|speed|highway|footway|12",
                "POINT EMPTY|speed|||80");
        assertThat(speeds("highway|oneway", "footway|yes", "service|", "profile", "car", "profileTable", table))
                .containsExactly(new double[] {12, 12}, within(1e-9));
        Call.assertRefused(
                "Row 1 of `profileTable` has \"fast\" for car",
                "Route",
                with(CROSSING, "profile", "car", "profileTable", layer(fields, "POINT EMPTY|speed|||fast")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            30 MPH               # 48.28032
            10 knots             # 18.52
            60 kph               # 60
            7,5                  # 7.5
            100; 60; 100         # 60
            70|100               # 70
            50-70                # 50
            ['25 mph', '35 mph'] # 40.2336
            DE:rural             # 100
            FR:rural             # 80
            GB:nsl_single        # 96.56064
            DE:zone:20           # 20
            DE:motorway          # 130
            walk                 # 5
            XX:rural             # 41
            30f                  # 41
            Infinity             # 41
            """)
    void aSpeedFieldTakesTheSpellingsOfMaxspeed(String written, double speed) {
        SimpleFeatureCollection road = ResultTable.flat("road", LineString.class, Samples.UTM)
                .field("v", String.class)
                .of(1, row -> ResultTable.row(Samples.shape("LINESTRING (0 0, 1000 0)"), written));
        Call call = Call.of(
                "DistanceMatrix",
                "network",
                road,
                "speedField",
                "v",
                "defaultSpeed",
                41,
                "sources",
                points(0, 0),
                "targets",
                points(1000, 0));
        assertThat(3600 / call.number(0, "cost")).isCloseTo(speed, within(1e-9));
        assertThat(call.column("assumed")).containsExactly(speed == 41 ? "defaultSpeed" : null);
    }

    @ParameterizedTest
    @CsvSource({"w|n||7, 0, 107", "w|n||, 0, 160", "w|n||-1, 25, 185", "w|n||-1, 1000, 400", "n|w||, 0, 100"})
    void aTableBansTurnsOrPricesThem(String turn, double uTurn, double cost) {
        for (String method : List.of("dijkstra", "cch", "labels")) {
            assertThat(costs(Call.of(
                            "Route", with(CROSSING, "method", method, "turns", turns(turn), "uTurnCost", uTurn))))
                    .containsExactly(cost);
        }
    }

    @Test
    void aTurnMayBeAUTurnOrPassViaRoads() {
        assertThat(costs(Call.of("Route", with(CROSSING, "turns", turns("w|n||", "s|s||")))))
                .containsExactly(300);
        assertThat(costs(Call.of(
                        "Route",
                        with(
                                CROSSING,
                                "turns",
                                turns("w|n||", "s|s||", "e|e||", "block|block||", "w|n|e block|", "w|w||")))))
                .containsExactly(CLOSED);
    }

    @ParameterizedTest
    @CsvSource({
        "w|x||, names the road x",
        "w|block||, roads that do not meet",
        "w|n||slow, not a plain number",
        "w|||, lacks its from or its to"
    })
    void aTurnThatCannotBeUsedFailsTheRun(String turn, String message) {
        Call.assertRefused(message, "Route", with(CROSSING, "turns", turns(turn)));
    }

    private static SimpleFeatureCollection turns(String... rows) {
        return layer(
                "from|to|via|cost",
                Stream.of(rows).map(row -> "POINT EMPTY|" + row).toArray(String[]::new));
    }

    /** On a line of 1 km with some values, beside a road that is out of reach. */
    private static double[] speeds(String fields, String values, String others, Object... more) {
        Object[] request = {
            "network",
            layer(fields, "LINESTRING (0 0, 1000 0)|" + values, "LINESTRING (0 9000, 10 9000)|" + others),
            "sources",
            points(0, 0, 1000, 0),
            "targets",
            points(1000, 0, 0, 0),
            "pairing",
            "rows"
        };
        return Arrays.stream(costs(Call.of("Route", with(request, more))))
                .map(seconds -> 3600 / seconds)
                .toArray();
    }
}
