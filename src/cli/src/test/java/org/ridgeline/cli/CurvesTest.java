package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.succeed;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.ridgeline.engine.geometry.Shapes;

/** The curves of a GeoPackage lie within 1 cm of where GDAL draws them. */
class CurvesTest {
    private static final String SAVING = """
            import math, random
            def save(path, code, shapes):
                crs = osr.SpatialReference()
                crs.ImportFromEPSG(code)
                file = ogr.GetDriverByName("GPKG").CreateDataSource(path)
                layer = file.CreateLayer("a", crs)
                layer.CreateField(ogr.FieldDefn("fine"))
                layer.StartTransaction()
                for text in shapes:
                    feature, shape = ogr.Feature(layer.GetLayerDefn()), ogr.CreateGeometryFromWkt(text)
                    feature.SetGeometry(shape)
                    fine = shape.GetLinearGeometry(0.25)
                    fine.FlattenTo2D()
                    feature["fine"] = fine.ExportToWkb().hex()
                    layer.CreateFeature(feature)
                layer.CommitTransaction()
            gdal.PushErrorHandler("CPLQuietErrorHandler")
            """;

    @TempDir
    Path folder;

    /** GDAL's chords of a quarter of a degree are themselves up to 0.7 mm off. */
    @ParameterizedTest
    @CsvSource({"3067, 432000, 6713900, 1", "2263, 1000000, 200000, 0.3048", "4326, 24, 1, 111000"})
    void everyCurvedTypeFollowsItsArcs(int code, double x, double y, double metres) throws ParseException {
        Path file = folder.resolve("a.gpkg");
        Gdal.run(SAVING + """
                random.seed(1)
                x, y, metres = map(float, sys.argv[3:])
                def shapes(ordinates):
                    radius, start = 10 ** random.uniform(-1, 2.47) / metres, random.uniform(0, 7)
                    sweep = random.choice((-1, 1)) * random.uniform(0.1, 6.1)
                    at = lambda turn, far=1: f"{x + far * radius * math.cos(start + turn)!r} {y + far * radius * math.sin(start + turn)!r}" + " 7" * len(ordinates)
                    a, b, c = at(0), at(sweep * random.uniform(0.1, 0.9)), at(sweep)
                    arc, circle = (f"CIRCULARSTRING {ordinates} ({points})" for points in (f"{a}, {b}, {c}", f"{at(0, 2)}, {at(math.pi, 2)}, {at(0, 2)}"))
                    closed = f"COMPOUNDCURVE {ordinates} ({arc}, ({c}, {a}))"
                    holed = f"CURVEPOLYGON {ordinates} ({circle}, {closed})"
                    return [arc, closed, holed, f"MULTICURVE {ordinates} ({circle}, ({a}, {b}))",
                            f"MULTISURFACE {ordinates} ({holed}, (({at(0, 3)}, {at(0.1, 4)}, {at(0, 4)}, {at(0, 3)})))",
                            f"GEOMETRYCOLLECTION {ordinates} ({arc}, POINT {ordinates} ({at(0, 3)}))"]
                save(sys.argv[1], int(sys.argv[2]), [shape for ordinates in ("", "Z", "M", "ZM") * 2 for shape in shapes(ordinates)])
                """, file, code, x, y, metres);
        List<SimpleFeature> rows = Command.read(file);
        assertThat(rows).hasSize(48);
        for (int i = 0; i < rows.size(); i++) {
            Geometry ours = (Geometry) rows.get(i).getDefaultGeometry();
            Geometry fine = new WKBReader()
                    .read(WKBReader.hexToBytes((String) rows.get(i).getAttribute("fine")));
            assertThat(ours.getGeometryType()).isEqualTo(fine.getGeometryType());
            assertThat(metres * farthest(fine, ours)).isLessThanOrEqualTo(0.01);
            assertThat(metres * farthest(ours, fine)).isLessThan(0.001);
            assertThat(Stream.of(ours.getCoordinates()).map(Coordinate::getZ))
                    .containsOnly(i / 6 % 2 == 1 ? 7 : Double.NaN);
        }
    }

    @Test
    void arcsKeepTheirPointsAndAreTheSameBothWays() {
        Path file = folder.resolve("a.gpkg");
        Gdal.run(
                SAVING + "save(sys.argv[1], 3067, sys.argv[2:])",
                file,
                "CIRCULARSTRING Z (0 0 1, 31.3 40.7 2, 100 3 9)",
                "CIRCULARSTRING Z (100 3 9, 31.3 40.7 2, 0 0 1)",
                "CIRCULARSTRING (0 0, 5 5, 9 9)",
                "CIRCULARSTRING (0 0, 500 1e-9, 1000 0)",
                "TIN Z (((0 0 1, 1 0 2, 0 1 3, 0 0 1)))");
        List<Geometry> shapes = Command.read(file).stream()
                .map(row -> (Geometry) row.getDefaultGeometry())
                .toList();
        assertThat(shapes.get(0).getCoordinates())
                .hasSizeGreaterThan(30)
                .contains(new Coordinate(31.3, 40.7))
                .isEqualTo(shapes.get(1).reverse().getCoordinates())
                .isSortedAccordingTo(Comparator.comparingDouble(Coordinate::getZ));
        assertThat(shapes.get(2).toText()).isEqualTo("LINESTRING (0 0, 5 5, 9 9)");
        assertThat(shapes.get(3).getNumPoints()).isEqualTo(3);
        assertThat(shapes.get(4).toText()).isEqualTo("MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)))");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.fgb"})
    void aRouteFollowsAHalfCircle(String name) {
        Path file = folder.resolve("a.gpkg");
        Gdal.run(
                SAVING
                        + "save(sys.argv[1], 3067, sys.argv[2:]); gdal.VectorTranslate(sys.argv[1][:-4] + 'fgb', sys.argv[1])",
                file,
                "COMPOUNDCURVE ((500000 6713900, 500000 6714000), CIRCULARSTRING (500000 6714000, 500050 6714050, 500100 6714000))");
        succeed(
                "route --sources 500000,6713900 --targets 500100,6714000 --network",
                folder.resolve(name),
                "-o",
                folder.resolve("o.csv"));
        assertThat(Command.number(Command.read(folder.resolve("o.csv")).get(0), "length"))
                .isCloseTo(100 + 50 * Math.PI, within(0.02));
    }

    private static double farthest(Geometry vertices, Geometry lines) {
        IndexedFacetDistance distance = new IndexedFacetDistance(lines);
        return Stream.of(vertices.getCoordinates())
                .mapToDouble(vertex -> distance.distance(Shapes.FACTORY.createPoint(vertex)))
                .max()
                .orElseThrow();
    }
}
