package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geometry.Shapes;

class TriangulateTest {
    @Test
    void theFullTinSeesWhatItsDemSees() {
        Object dem = dem(Samples::hills, 31);
        Call onTin =
                Call.of("Viewshed", "tin", Call.of("Triangulate", "dem", dem).layer(), "observers", points(3, 4));
        Call onDem = Call.of("Viewshed", "dem", dem, "observers", points(3, 4));
        assertThat(onTin.number(0, "area")).isCloseTo(onDem.number(0, "area"), within(1e-3));
    }

    @Test
    void simplificationStopsAtEitherLimit() {
        assertThat(Call.of("Triangulate", "dem", dem(Samples::hills), "maxError", 2)
                        .reported("errorBound"))
                .isBetween(1.5, 2.0);
        assertThat(Call.of("Triangulate", "dem", dem(Samples::hills), "maxPoints", 50)
                        .reported("vertices"))
                .isEqualTo(50);
    }

    @Test
    void facetsHaveTheSlopeAndAspectOfThePlane() {
        Call call = Call.of("Triangulate", "dem", dem((x, y) -> 500 - x), "maxError", 0.1);
        assertThat(call.rows()).hasSize(2).allSatisfy(row -> {
            assertThat(Call.number(row, "slope")).isCloseTo(45, within(1e-6));
            assertThat(Call.number(row, "aspect")).isCloseTo(90, within(0.01));
        });
    }

    @Test
    void breaklinesAndTheBoundaryBecomeEdges() {
        String breakline = "LINESTRING (10 20, 90 30)";
        String boundary = "POLYGON ((5 5, 95 5, 95 95, 50 60, 5 95, 5 5))";
        Call call = Call.of(
                "Triangulate",
                "heightField",
                "z",
                "breaklines",
                layer("", breakline),
                "boundary",
                layer("", boundary),
                "points",
                layer(
                        "z",
                        "POINT (0 0)|1",
                        "POINT (100 0)|2",
                        "POINT (100 100)|3",
                        "POINT (0 100)|4",
                        "POINT (0 100)|4",
                        "LINESTRING (50 10, 50 15)|7",
                        "POINT (50 35)|9"));
        Geometry facets = Shapes.FACTORY.buildGeometry(call.column("the_geom"));
        assertThat(call.reported("mergedPoints")).isEqualTo(1);
        assertThat(facets.union().symDifference(Samples.shape(boundary)).getArea())
                .isLessThan(1e-6);
        assertThat(Shapes.FACTORY.buildGeometry(Shapes.lines(facets)).union().covers(Samples.shape(breakline)))
                .isTrue();
    }
}
