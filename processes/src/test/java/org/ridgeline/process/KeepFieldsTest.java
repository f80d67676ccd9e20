package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Point;
import org.ridgeline.process.features.ResultTable;

class KeepFieldsTest {
    private static final Object FLAT = dem(Samples::flat);
    private static final Object ROADS = layer("", "LINESTRING (0 0, 100 0)");

    /** Their ids are the same, so a join could not tell them apart. */
    private static final Object MASTS = layer("id|name|Area", "POINT (0 0)|7|West|north", "POINT (20 0)|7|East|");

    private static final Object HOMES = layer("name|street", "POINT (90 0)|Home|High Street");

    @ParameterizedTest
    @ValueSource(strings = {"Viewshed", "Horizon", "HorizonProfile"})
    void anObserversFieldsAreInEachOfItsRows(String process) {
        assertThat(Call.of(process, "dem", FLAT, "observers", MASTS, "keepFields", "NAME")
                        .column("name"))
                .containsOnly("West", "East")
                .startsWith("West");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LineOfSight", "GeodesicPath", "LeastCostPath", "Route", "DistanceMatrix"})
    void aTargetsFieldsGetAPrefix(String process) {
        boolean onRoads = process.matches("Route|DistanceMatrix");
        Call call = Call.of(
                process,
                onRoads ? "network" : "dem",
                onRoads ? ROADS : FLAT,
                process.equals("LineOfSight") ? "observers" : "sources",
                MASTS,
                "targets",
                HOMES,
                "keepFields",
                "name, street");

        assertThat(call.column("name")).containsExactly("West", "East");
        assertThat(call.column("t_name")).containsExactly("Home", "Home");
        assertThat(call.column("t_street")).containsOnly("High Street");
        assertThat(call.column("status")).containsOnly("ok");
    }

    @Test
    void sitesAndServiceAreasKeepThemToo() {
        assertThat(Call.of("SiteObservers", "dem", FLAT, "candidates", HOMES, "count", 1, "keepFields", "*")
                        .column("street"))
                .containsExactly("High Street");
        assertThat(Call.of("ServiceArea", "network", ROADS, "sources", HOMES, "limits", "10", "keepFields", "*")
                        .rows("lines"))
                .isNotEmpty()
                .allMatch(row -> row.getAttribute("name").equals("Home"));
    }

    @Test
    void theResultsOwnFieldsKeepTheirNames() {
        Call call = Call.of("Viewshed", "dem", FLAT, "observers", MASTS, "keepFields", "*");

        assertThat(call.column("Area_2")).containsExactly("north", null);
        assertThat(call.number(0, "area")).isCloseTo(640_000, within(1e-3));
    }

    @Test
    void aHostsTypesLoseNothing() {
        Object mast = ResultTable.flat("masts", Point.class, Samples.UTM)
                .field("small", Long.class)
                .field("huge", Long.class)
                .field("share", Float.class)
                .of(1, i -> ResultTable.row(Samples.shape("POINT (0 0)"), 12L, Long.MAX_VALUE, 0.5f));

        assertThat(Call.of("Viewshed", "dem", FLAT, "observers", mast, "keepFields", "*")
                        .rows()
                        .get(0)
                        .getAttributes())
                .containsSequence(12, "9223372036854775807", 0.5);
    }

    @Test
    void aFieldThatNoLayerHasIsAnError() {
        Call.assertRefused(
                "names nam, and neither layer of points has such a field. Their fields are id, name, Area, street.",
                "Route",
                "network",
                ROADS,
                "sources",
                MASTS,
                "targets",
                HOMES,
                "keepFields",
                "nam");
    }
}
