package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.TOWERS;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpxOutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "geodesic-path --sources -84.25,36.6 --targets -84.24,36.61;-84.26,36.6|tracks|source 1, target 1|length",
                "site-observers --count 2 --max-distance 300 --candidates -84.25,36.6;-84.24,36.61|waypoints|observer|gain"
            })
    void gdalFindsInItWhatTheGeoJsonHolds(String request, String layer, String name, String field) {
        succeed(request, "--dem", DEM, "-o", folder.resolve("a.gpx"));
        succeed(request, "--dem", DEM, "-o", folder.resolve("a.geojson"));
        assertThat(Gdal.run("""
                        gdal.SetConfigOption("GPX_ELE_AS_25D", "YES")
                        gpx, json = ogr.Open(sys.argv[1] + "/a.gpx"), ogr.Open(sys.argv[1] + "/a.geojson")
                        for ours, right in zip(gpx.GetLayer(sys.argv[2]), json.GetLayer(), strict=True):
                            shape = ours.GetGeometryRef()
                            shape = shape.GetGeometryRef(0) if shape.GetGeometryCount() else shape
                            assert shape.GetPoints() == right.GetGeometryRef().GetPoints()
                            assert float(dict(pair.split() for pair in ours["desc"].split(", "))[sys.argv[3]]) == right[sys.argv[3]]
                            print(ours["name"])
                        """, folder, layer, field).lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith(name);
    }

    @Test
    void aRowWithNoLineIsNamedInAWarning() {
        Command run = succeed(
                "geodesic-path --sources -84.25,36.6 --targets -84.24,36.61;-80,30 --dem",
                DEM,
                "-o",
                folder.resolve("a.gpx"));
        assertThat(run.err()).contains("a.gpx lacks 1 of the 2 rows");
        assertThat(Command.read(folder.resolve("a.gpx"))).hasSize(1);
    }

    @Test
    void regionsAreRefused() {
        assertRefused(
                "only points and lines",
                "viewshed --max-distance 200 --dem",
                DEM,
                "--observers",
                TOWERS,
                "-o",
                folder.resolve("a.gpx"));
    }
}
