package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.TOWERS;
import static org.ridgeline.cli.Command.succeed;

import java.nio.file.Path;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL reads what Ridgeline writes, and the reverse. */
class GdalExchangeTest {
    /** Prints the rows, whether all are valid, whether they have Z, and the first vertex in longitude and latitude. */
    private static final String DESCRIBE = """
            source = ogr.Open(sys.argv[1])
            layer = source.GetLayer()
            shapes = [row.GetGeometryRef().Clone() for row in layer]
            first = shapes[0].Clone()
            first.AssignSpatialReference(layer.GetSpatialRef())
            first.TransformTo(osr.SpatialReference(osr.GetUserInputAsWKT("CRS:84")))
            while first.GetGeometryCount():
                first = first.GetGeometryRef(0).Clone()
            print(len(shapes), all(s.IsValid() for s in shapes), shapes[0].Is3D(), first.GetX(), first.GetY())
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson", "csv"})
    void polygonsAreValidAndLinesHaveHeights(String format) {
        succeed(
                "viewshed --observer-height 30 --dem",
                DEM,
                "--observers",
                TOWERS,
                "-o",
                folder.resolve("seen." + format));
        succeed(
                "line-of-sight --dem",
                DEM,
                "--observers",
                TOWERS,
                "--targets -84.25,36.6 -o",
                folder.resolve("lines." + format));
        assertThat(Gdal.run(DESCRIBE, folder.resolve("seen." + format))).startsWith("5 True 0 -84.");
        assertThat(Gdal.run(DESCRIBE, folder.resolve("lines." + format))).startsWith("5 True 1 -84.");
    }

    @ParameterizedTest
    @CsvSource({
        "32616, -84.2, 36.6",
        "2274, -84.2, 36.6",
        "3857, 10, 60",
        "2056, 8, 47",
        "3035, 10, 52",
        "2193, 174, -40",
        "3413, -45, 75",
        "25832, 9, 50",
        "27700, -2, 53",
        "26713, -104, 44"
    })
    void everyFormatPutsAPointWhereGdalDoes(int code, double lon, double lat) {
        Path dem = folder.resolve("dem.tif");
        String middle = Gdal.run("""
                crs = osr.SpatialReference()
                crs.ImportFromEPSG(int(sys.argv[2]))
                crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
                there = osr.CoordinateTransformation(osr.SpatialReference(osr.GetUserInputAsWKT("CRS:84")), crs)
                x, y, _ = there.TransformPoint(float(sys.argv[3]), float(sys.argv[4]))
                dem = gdal.GetDriverByName("GTiff").Create(sys.argv[1], 5, 5)
                dem.SetGeoTransform([x - 25, 10, 0, y + 25, 0, -10])
                dem.SetSpatialRef(crs)
                dem = None
                print(f"{x},{y}")
                """, dem, code, lon, lat);
        for (String format : List.of("shp", "gpkg", "geojson", "csv")) {
            Path out = folder.resolve("site." + format);
            succeed("site-observers --count 1 --dem", dem, "--candidates", middle, "-o", out);
            String[] read = Gdal.run(DESCRIBE, out).split(" ", -1);
            // Older datums have several published shifts, which differ by metres.
            double degrees = code == 27700 || code == 26713 ? 1.5e-4 : 2e-5;
            assertThat(Double.parseDouble(read[3])).as(format).isCloseTo(lon, within(degrees));
            assertThat(Double.parseDouble(read[4])).as(format).isCloseTo(lat, within(degrees));
        }
    }

    @Test
    void aRasterIsCompressedAndOnTheGridOfItsDem() {
        succeed(
                "visibility-raster --observer-height 30 --dem",
                DEM,
                "--observers",
                TOWERS,
                "-o",
                folder.resolve("count.tif"));
        assertThat(Gdal.run("""
                dem, out = gdal.Open(sys.argv[1]), gdal.Open(sys.argv[2])
                band = out.GetRasterBand(1)
                print(max(abs(a - b) for a, b in zip(dem.GetGeoTransform(), out.GetGeoTransform())) < 1e-12,
                      out.GetSpatialRef().GetAuthorityCode(None), band.GetNoDataValue(), band.ComputeRasterMinMax()[0],
                      "COMPRESSION" in out.GetMetadata("IMAGE_STRUCTURE"))
                """, DEM, folder.resolve("count.tif"))).isEqualTo("True 4326 -9999.0 0.0 True");
    }

    @ParameterizedTest
    @CsvSource({"asc, gpkg", "tif, geojson", "tif, csv"})
    void filesThatGdalConvertedGiveTheSameAnswer(String raster, String vector) {
        Path dem = folder.resolve("dem." + raster);
        Path towers = folder.resolve("towers." + vector);
        Gdal.run("""
                gdal.Translate(sys.argv[2], sys.argv[1])
                gdal.VectorTranslate(sys.argv[4], sys.argv[3], layerCreationOptions=["GEOMETRY=AS_XY"] * sys.argv[4].endswith("csv"))
                """, DEM, dem, TOWERS, towers);
        succeed(
                "viewshed --observer-height-field height --dem",
                DEM,
                "--observers",
                TOWERS,
                "-o",
                folder.resolve("a.csv"));
        succeed(
                "viewshed --observer-height-field height --dem",
                dem,
                "--observers",
                towers,
                "-o",
                folder.resolve("b.csv"));
        List<SimpleFeature> converted = Command.read(folder.resolve("b.csv"));
        List<SimpleFeature> original = Command.read(folder.resolve("a.csv"));
        for (int i = 0; i < 5; i++) {
            assertThat(Command.number(converted.get(i), "area"))
                    .isCloseTo(Command.number(original.get(i), "area"), withinPercentage(1e-3));
        }
    }
}
