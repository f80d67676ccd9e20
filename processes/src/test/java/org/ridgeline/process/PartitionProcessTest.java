package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;

import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geometry.Shapes;

class PartitionProcessTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "separator", "geometric", "kd", "flow"})
    void partsTileTheTerrain(String method) {
        Call call = Call.of("Partition", "dem", dem(Samples::hills, 31), "parts", 5, "method", method);
        Geometry parts = Shapes.FACTORY.buildGeometry(call.column("the_geom"));
        assertThat(call.column("part")).containsExactly(1, 2, 3, 4, 5);
        assertThat(parts.getArea()).isCloseTo(90_000, within(1e-6));
        assertThat(parts.union().getArea()).isCloseTo(90_000, within(1e-6));
        assertThat(call.rows().stream()
                        .mapToDouble(row -> Call.number(row, "size"))
                        .sum())
                .isEqualTo(1800);
        assertThat(call.rows("separator")).hasSize((int) call.reported("separatorSize"));
    }

    @Test
    void aNetworkIsCutByWeightAndKeepsItsIds() {
        Call call = Call.of(
                "Partition",
                "parts",
                2,
                "weightField",
                "w",
                "network",
                layer(
                        "id|w",
                        "LINESTRING (0 0, 10 0)|a|3",
                        "LINESTRING (10 0, 20 0)|b|1",
                        "LINESTRING (20 0, 30 0)|c|1",
                        "LINESTRING (30 0, 40 0)|d|1"));
        assertThat(call.rows("separator"))
                .extracting(SimpleFeature::getDefaultGeometry)
                .containsExactly(Samples.shape("POINT (10 0)"));
        assertThat(call.rows("members"))
                .extracting(row -> row.getAttribute("id"))
                .containsExactly("a", "b", "c", "d");
    }

    @Test
    void noRegionExceedsTheSize() {
        assertThat(Call.of("Partition", "dem", dem(Samples::hills, 31), "maxSize", 200)
                        .rows())
                .hasSizeBetween(9, 12)
                .allSatisfy(row -> assertThat(Call.number(row, "size")).isLessThanOrEqualTo(200));
    }

    @Test
    void impossibleCountsAreRefused() {
        Call.assertRefused("`parts` must be at least 1", "Partition", "dem", dem(Samples::flat, 3), "parts", 0);
        Call.assertRefused("from 1 to 8", "Partition", "dem", dem(Samples::flat, 3), "parts", 9);
    }
}
