package org.ridgeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.process.Samples.dem;
import static org.ridgeline.process.Samples.layer;
import static org.ridgeline.process.Samples.points;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;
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

    /** Points in general position have one Delaunay triangulation. Those of a lattice have many, all of one area. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void oursIsTheTriangulationOfJts(int seed) {
        Random random = new Random(seed);
        boolean onLattice = seed % 2 == 0;
        Object spots = layer(
                "z",
                IntStream.range(0, 300)
                        .mapToObj(i -> "POINT ("
                                + (onLattice
                                        ? random.nextInt(15) + " " + random.nextInt(15)
                                        : 100 * random.nextDouble() + " " + 100 * random.nextDouble())
                                + ")|" + i)
                        .toArray(String[]::new));
        List<List<Geometry>> both = Stream.of("auto", "jts")
                .map(
                        method -> Call.of("Triangulate", "points", spots, "heightField", "z", "method", method)
                                .column("the_geom")
                                .stream()
                                .map(shape -> ((Geometry) shape).norm())
                                .toList())
                .toList();

        assertThat(both.get(1)).hasSameSizeAs(both.get(0));
        assertThat(Shapes.FACTORY.buildGeometry(both.get(1)).getArea())
                .isCloseTo(Shapes.FACTORY.buildGeometry(both.get(0)).getArea(), within(1e-6));
        if (!onLattice) {
            assertThat(both.get(1))
                    .map(new WKTWriter(3)::write)
                    .hasSameElementsAs(
                            both.get(0).stream().map(new WKTWriter(3)::write).toList());
        }
    }

    @Test
    void jtsTakesPointsAlone() {
        Call.assertRefused(
                "takes points alone",
                "Triangulate",
                "points",
                layer("z", "LINESTRING (0 0, 9 0, 9 9)|1"),
                "heightField",
                "z",
                "method",
                "jts");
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
