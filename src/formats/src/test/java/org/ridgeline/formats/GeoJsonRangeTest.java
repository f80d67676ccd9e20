package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.vector.GeoJsonWriter;
import org.ridgeline.process.crs.Antimeridian;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.features.ResultTable;

/** GeoJSON stays within 180° east and west, and covers the ground that the result does, round the poles too. */
class GeoJsonRangeTest {
    private static final double SIZE = 3000;
    private static final double TOLERANCE = 0.02;

    @TempDir
    Path folder;

    /** Stars with holes, and rectangles whose corners and sides lie exactly on the pole or the antimeridian. */
    @ParameterizedTest
    @CsvSource({"3031, 0, -90", "3413, 0, 90", "32661, 0, 90", "3460, 180, -16.8", "3832, 180, 65", "3031, 180, -78"})
    void aRegionCoversTheSameGround(String code, double longitude, double latitude) throws IOException {
        CoordinateReferenceSystem crs = Crs.parse("EPSG:" + code);
        Coordinate degrees = new Coordinate(longitude, latitude);
        Coordinate middle = Reprojection.between(Crs.lonLat(), crs, Crs.lonLat(), degrees, unshifted -> {})
                .map(degrees);
        Mapping inRange = Reprojection.between(crs, Crs.lonLat(), crs, middle, unshifted -> {})
                .then(new Antimeridian(Crs.lonLat()).near(new Coordinate(0, 0)));
        Random random = new Random(1);
        List<Geometry> regions = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            regions.add(Shapes.valid(star(random, middle, SIZE).difference(star(random, middle, SIZE / 3))));
        }
        for (int west = -2; west <= 0; west++) {
            for (int south = -2; south <= 0; south++) {
                Envelope box = new Envelope(0, SIZE, 0, SIZE);
                box.translate(middle.x + west * SIZE / 2, middle.y + south * SIZE / 2);
                regions.add(Shapes.valid(Shapes.FACTORY.toGeometry(box)));
            }
        }
        List<Geometry> written = written(regions, MultiPolygon.class, crs);
        for (int i = 0; i < regions.size(); i++) {
            assertThat(written.get(i).isValid()).isTrue();
            assertThat(new Envelope(-180, 180, -90, 90).contains(written.get(i).getEnvelopeInternal()))
                    .isTrue();
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(written.get(i));
            for (Coordinate probe : probes(random, regions.get(i), middle)) {
                Point point = Shapes.FACTORY.createPoint(probe);
                if (regions.get(i).getBoundary().distance(point) > TOLERANCE) {
                    assertThat(locator.locate(inRange.map(probe)) != Location.EXTERIOR)
                            .as("region %d at %s", i, probe)
                            .isEqualTo(regions.get(i).contains(point));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINT (181 5)|POINT (-179 5)",
                "LINESTRING (179 0, 183 4)|MULTILINESTRING ((179 0, 180 1), (-180 1, -177 4))",
                "LINESTRING (-179 0, 179 2, -179 4)|MULTILINESTRING ((-179 0, -180 1), (180 1, 179 2, 180 3), (-180 3, -179 4))",
                "LINESTRING (179 0, 180 1, 181 0)|MULTILINESTRING ((179 0, 180 1), (-180 1, -179 0))",
                "LINESTRING (180 0, 180 1, 179 0)|LINESTRING (180 0, 180 1, 179 0)",
                "LINESTRING (180 0, 181 0)|LINESTRING (-180 0, -179 0)",
                "MULTIPOLYGON (((179 0, 181 0, 181 1, 179 1, 179 0)))|MULTIPOLYGON (((179 0, 180 0, 180 1, 179 1, 179 0)), ((-180 0, -179 0, -179 1, -180 1, -180 0)))",
                "POLYGON ((179 0, 181 0, 181 1, 179 0))|POLYGON ((179 0, 181 0, 181 1, 179 0))"
            })
    void linesAndRegionsAreCutAtTheAntimeridian(String given, String expected) throws IOException, ParseException {
        Geometry shape = new WKTReader().read(given);
        assertThat(written(List.of(shape), shape.getClass(), Crs.lonLat())
                        .get(0)
                        .norm()
                        .toText())
                .isEqualTo(new WKTReader().read(expected).norm().toText());
    }

    @Test
    void aLinePastThePoleKeepsItsCourse() throws IOException, ParseException {
        CoordinateReferenceSystem crs = Crs.parse("EPSG:3031");
        Geometry line = new WKTReader().read("LINESTRING (-2000 -100, 2000 -100)");
        Geometry written = written(List.of(line), LineString.class, crs).get(0);
        Geometry back = Reprojection.between(Crs.lonLat(), crs, crs, new Coordinate(), unshifted -> {})
                .map(Shapes.densify(written, 0.05));
        assertThat(written.getNumGeometries()).isEqualTo(2);
        assertThat(back.getCoordinates()).allMatch(point -> Math.abs(point.y + 100) < TOLERANCE);
    }

    private static Geometry star(Random random, Coordinate near, double size) {
        Coordinate centre = around(random, near, size / 4);
        Coordinate[] ring = new Coordinate[13];
        Arrays.setAll(ring, i -> {
            double reach = size * (0.3 + 0.7 * random.nextDouble());
            return new Coordinate(
                    centre.x + reach * Math.cos(i * Math.PI / 6), centre.y + reach * Math.sin(i * Math.PI / 6));
        });
        ring[12] = ring[0];
        return Shapes.FACTORY.createPolygon(ring);
    }

    /** Some anywhere, some by the middle, and most within centimetres of the outline. */
    private static List<Coordinate> probes(Random random, Geometry region, Coordinate middle) {
        List<Coordinate> probes = new ArrayList<>();
        for (Coordinate onOutline : Shapes.densify(region, SIZE / 7).getCoordinates()) {
            probes.add(around(random, onOutline, 0.05));
            probes.add(around(random, middle, SIZE * Math.pow(random.nextDouble(), 4)));
        }
        // The inverse of a polar projection fails within centimetres of the pole.
        probes.removeIf(probe -> probe.distance(middle) < 0.1);
        return probes;
    }

    private static Coordinate around(Random random, Coordinate place, double spread) {
        return new Coordinate(place.x + spread * random.nextGaussian(), place.y + spread * random.nextGaussian());
    }

    private List<Geometry> written(List<Geometry> shapes, Class<? extends Geometry> type, CoordinateReferenceSystem crs)
            throws IOException {
        Path file = folder.resolve("a.geojson");
        GeoJsonWriter.write(
                ResultTable.flat("a", type, crs).of(shapes.size(), row -> ResultTable.row(shapes.get(row))),
                file,
                warning -> {});
        return ReadLayer.of(file).rows().stream()
                .map(row -> (Geometry) row.getDefaultGeometry())
                .toList();
    }
}
