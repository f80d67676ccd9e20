package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.crs.model.Graticule;
import org.ridgeline.process.definition.Numbers;

/** PROJ says where a point is, and GDAL what a file holds. CRSs are swept, in every spelling that GDAL has for them. */
@Tag("slow")
class CrsSweepTest {
    private static final List<String> SPELLINGS = List.of("esri.prj", "wkt1.prj", "wkt2.prj", "keys.tif", "parts.tif");
    private static final double METRES_PER_DEGREE = 111_000;

    /** Metres by which a point may be off on its own datum, and on WGS 84. */
    private static final double BY_PROJECTION = 0.05;

    private static final double BY_SHIFT = 2;

    /**
     * Where PROJ takes another of the published shifts, or none, with the metres to which the worse of the two is good.
     * The first three are for the sea; 5329's state no accuracy; and for 5172 PROJ misses the way through the Tokyo datum.
     */
    private static final Map<String, Double> BY_OTHER_SHIFT =
            Map.of("2137", 25.0, "26331", 15.0, "26332", 15.0, "3374", 3.0, "5329", 10.0, "5172", 300.0);

    @TempDir
    Path folder;

    /** A point, with its degrees on its own datum and on WGS 84. */
    private record Case(String number, String crs, Coordinate point, Coordinate own, Coordinate wgs84) {
        static Case of(String line) {
            String[] cells = line.split("\t", -1);
            Coordinate[] points = new Coordinate[3];
            Arrays.setAll(
                    points,
                    i -> new Coordinate(Double.parseDouble(cells[2 + 2 * i]), Double.parseDouble(cells[3 + 2 * i])));
            return new Case(cells[0], cells[1], points[0], points[1], points[2]);
        }
    }

    private static final class Tally {
        int placed;
        final List<String> refused = new ArrayList<>();
        final List<String> elsewhere = new ArrayList<>();

        void add(String label, DoubleSupplier metresOff, double tolerance) {
            try {
                double off = metresOff.getAsDouble();
                if (off <= tolerance) {
                    placed++;
                } else {
                    elsewhere.add(label + " is " + Numbers.metres(Double.isNaN(off) ? -1 : off) + " off");
                }
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(label).containsPattern("The CRS .+ is not understood: ");
                refused.add(label + ": " + e.getMessage());
            }
        }

        void check(String spelling, double leastShare) {
            System.out.printf(
                    "%s: %d placed, %d refused, %d elsewhere%n", spelling, placed, refused.size(), elsewhere.size());

            assertThat(elsewhere).as(spelling).isEmpty();
            assertThat((double) placed / (placed + refused.size()))
                    .as(spelling + refused)
                    .isGreaterThan(leastShare);
        }
    }

    /** It has one CRS of each method, and so more than their share of those that are refused. */
    @Test
    void aSampleLandsWhereProjPutsItAndReadsBack() throws IOException {
        List<Case> cases = spell(120);
        for (String spelling : SPELLINGS) {
            Tally tally = new Tally();
            for (Case each : withFile(cases, spelling)) {
                tally.add(each.crs, () -> metresOffOnOwnDatum(read(each, spelling), each), BY_PROJECTION);
            }
            tally.check(spelling, 0.93);
        }
        assertThat(readBack(cases)).isEmpty();
    }

    @Test
    void everyEsriTextLandsWhereProjPutsIt() throws IOException {
        Tally tally = new Tally();
        for (CSVRecord row : rows()) {
            tally.add(
                    row.get("epsg"),
                    () -> metresOffOnWgs84(
                            Prj.parse(row.get("esri_prj")), coordinate(row, "x", "y"), coordinate(row, "lon", "lat")),
                    toleranceOf(row.get("epsg")));
        }
        tally.check("esri.prj", 0.98);
    }

    /** GeoTools' database is older than the table, and puts northing first where the EPSG does. */
    @Test
    void everyObjectOfAHostLandsWhereProjPutsIt() throws IOException, FactoryException {
        Tally tally = new Tally();
        Set<String> known = CRS.getSupportedCodes("EPSG");
        for (CSVRecord row : rows()) {
            CoordinateReferenceSystem crs = known.contains(row.get("epsg")) ? decode(row.get("epsg")) : null;
            if (crs != null) {
                boolean swapped = Crs.isNorthFirstInEpsg(row.get("epsg"));
                Coordinate point = swapped ? coordinate(row, "y", "x") : coordinate(row, "x", "y");
                tally.add(
                        row.get("epsg"),
                        () -> metresOffOnWgs84(crs, point, coordinate(row, "lon", "lat")),
                        toleranceOf(row.get("epsg")));
            }
        }
        tally.check("GeoTools' objects", 0.98);
    }

    private static @Nullable CoordinateReferenceSystem decode(String code) {
        try {
            return CRS.decode("EPSG:" + code);
        } catch (FactoryException unknownMethod) {
            return null;
        }
    }

    private static List<CSVRecord> rows() throws IOException {
        try (BufferedReader table = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(table())), StandardCharsets.UTF_8))) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(table).getRecords();
        }
    }

    private static Coordinate coordinate(CSVRecord row, String x, String y) {
        return new Coordinate(Double.parseDouble(row.get(x)), Double.parseDouble(row.get(y)));
    }

    private static double toleranceOf(String code) {
        return BY_OTHER_SHIFT.getOrDefault(code.replace("EPSG:", ""), BY_SHIFT);
    }

    /** It takes half an hour, and the GDAL that made the table, whose Python the property names. */
    @Test
    @EnabledIfSystemProperty(named = "ridgeline.python", matches = ".+")
    void everyCrsLandsWhereProjPutsItAndReadsBack() throws IOException {
        List<Case> cases = spell(table());
        for (String spelling : SPELLINGS) {
            Tally tally = new Tally();
            for (Case each : withFile(cases, spelling)) {
                tally.add(
                        each.crs,
                        () -> metresOffOnWgs84(read(each, spelling), each.point, each.wgs84),
                        toleranceOf(each.crs));
            }
            tally.check(spelling, 0.98);
        }
        assertThat(readBack(cases)).isEmpty();
    }

    private static Path table() {
        return Command.shared("reference/answers/epsg_points.csv.gz");
    }

    private List<Case> spell(Object which) throws IOException {
        Gdal.runResource("crs/spell.py", folder, which);
        List<Case> cases = Files.readAllLines(folder.resolve("cases.tsv")).stream()
                .map(Case::of)
                .toList();
        assertThat(cases).hasSizeGreaterThan(150);
        return cases;
    }

    private List<Case> withFile(List<Case> cases, String spelling) {
        return cases.stream().filter(each -> Files.exists(file(each, spelling))).toList();
    }

    private Path file(Case each, String spelling) {
        return folder.resolve(each.number + "-" + spelling);
    }

    private CoordinateReferenceSystem read(Case each, String spelling) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            return spelling.endsWith("prj")
                    ? Prj.beside(file(each, spelling))
                    : files.raster(DataFile.parse(file(each, spelling).toString()))
                            .getCoordinateReferenceSystem();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double metresOffOnOwnDatum(CoordinateReferenceSystem crs, Case each) {
        // A CRS that can be read may still be refused here.
        metresOffOnWgs84(crs, each.point, each.wgs84);
        double[] degrees = {each.point.x, each.point.y};
        new Graticule(Crs.definition(crs)).toDegrees(degrees);
        return metresBetween(new Coordinate(degrees[0], degrees[1]), each.own);
    }

    private static double metresOffOnWgs84(CoordinateReferenceSystem crs, Coordinate point, Coordinate wgs84) {
        return metresBetween(
                Reprojection.between(crs, Crs.lonLat(), crs, point, unshifted -> {})
                        .map(point),
                wgs84);
    }

    private static double metresBetween(Coordinate one, Coordinate other) {
        return METRES_PER_DEGREE
                * Math.hypot(
                        Math.IEEEremainder(one.x - other.x, 360) * Math.cos(Math.toRadians(one.y)), one.y - other.y);
    }

    /** Has the command write a raster and two layers from a DEM in each CRS, and returns what GDAL finds wrong. */
    private String readBack(List<Case> cases) throws IOException {
        List<String> written = new ArrayList<>();
        for (Case each : cases) {
            // ESRI's spelling has no room for a shift that the EPSG does not know.
            String spelling = each.crs.startsWith("EPSG") && Files.exists(file(each, "esri.prj")) ? "esri" : "wkt2";
            Path dem = Files.writeString(
                    file(each, spelling + ".asc"),
                    "ncols 2\nnrows 2\nxllcenter " + each.point.x + "\nyllcenter " + each.point.y
                            + "\ncellsize 1\n0 0\n0 0\n");
            for (String format : List.of("tif", "shp", "gpkg")) {
                Path result = file(each, "result." + format);
                Command run = format.equals("tif")
                        ? Command.run(
                                "visibility-raster --dem",
                                dem,
                                "--observers=" + each.point.x + "," + each.point.y,
                                "-o",
                                result)
                        : Command.run("triangulate --dem", dem, "-o", result);
                if (run.status() == 0) {
                    written.add(result.getFileName() + "\t" + each.crs + "\t" + each.point.x + "\t" + each.point.y);
                } else {
                    assertThat(run.err()).as(each.crs).contains("is not understood");
                }
            }
        }
        System.out.println(written.size() + " files are read back");
        Files.write(folder.resolve("written.tsv"), written);
        return Gdal.runResource("crs/read_back.py", folder);
    }
}
