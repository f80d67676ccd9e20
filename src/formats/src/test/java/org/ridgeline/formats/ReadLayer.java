package org.ridgeline.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;

/** A file's features as the command reads them, with the warnings that it gives. */
record ReadLayer(List<SimpleFeature> rows, CoordinateReferenceSystem crs, List<String> warnings) {
    static ReadLayer of(Path file) {
        List<String> warnings = new ArrayList<>();
        try (InputFiles files = new InputFiles(warnings::add)) {
            SimpleFeatureCollection layer = files.features(DataFile.parse(file.toString()));
            return new ReadLayer(DataUtilities.list(layer), layer.getSchema().getCoordinateReferenceSystem(), warnings);
        }
    }

    static ReadLayer of(Path file, String text) throws IOException {
        return of(Files.writeString(file, text));
    }

    /** Writes the points and ids of a file in another format. */
    static Path convert(Path source, Path target) {
        ReadLayer layer = of(source);
        try (InputFiles none = new InputFiles(warning -> {});
                OutputFiles outputs = new OutputFiles(none, warning -> {})) {
            outputs.write(
                    outputs.claim(new DataFile(target, null), OutputFiles.VECTOR, Sidecars.stem(target)),
                    ResultTable.flat("points", Point.class, layer.crs)
                            .field("id", String.class)
                            .of(layer.rows.stream()
                                    .map(row -> ResultTable.row(row.getDefaultGeometry(), row.getAttribute("id")))
                                    .toList()));
            outputs.commit();
        }
        return target;
    }

    static void change(Path geoPackage, String... statements) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + geoPackage);
                Statement statement = database.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    /** A workbook with the sheets Notes and Masts, a shared text in two runs, and a style 1 that shows a time. */
    static Path workbook(Path file, String notes, String masts) throws IOException {
        String link = "<Relationship Id='%1$s' Type='urn:office/%2$s' Target='%3$s'/>";
        return zip(
                file,
                Map.of(
                        "_rels/.rels",
                        "<Relationships>" + link.formatted("a", "officeDocument", "xl/workbook.xml")
                                + "</Relationships>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships>" + link.formatted("a", "worksheet", "sheets/2.xml")
                                + link.formatted("b", "worksheet", "/xl/sheets/1.xml")
                                + link.formatted("c", "sharedStrings", "texts.xml")
                                + link.formatted("d", "styles", "styles.xml") + "</Relationships>",
                        "xl/workbook.xml",
                        "<workbook xmlns:r='urn:r'><sheets><sheet name='Notes' r:id='a'/><sheet name='Masts' r:id='b'/></sheets></workbook>",
                        "xl/texts.xml",
                        "<sst><si><r><t>東京 </t></r><r><t>_x0041_</t></r><rPh><t>トウキョウ</t></rPh></si></sst>",
                        "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]\\°mm\\&apos;ss.00'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                        "xl/sheets/2.xml",
                        "<worksheet><sheetData>" + notes + "</sheetData></worksheet>",
                        "xl/sheets/1.xml",
                        "<worksheet><sheetData>" + masts + "</sheetData></worksheet>"));
    }

    /** A sheet's row of texts. */
    static String sheetRow(String... texts) {
        return "<row><c t='inlineStr'><is><t>" + String.join("</t></is></c><c t='inlineStr'><is><t>", texts)
                + "</t></is></c></row>";
    }

    List<Object> column(String name) {
        return rows.stream().map(row -> row.getAttribute(name)).toList();
    }

    /** As WKT, or null. */
    List<String> shapes() {
        return rows.stream()
                .map(row -> row.getDefaultGeometry() instanceof Geometry shape ? shape.toText() : null)
                .toList();
    }

    boolean isIn(String code) {
        return Crs.isSame(crs, code == null ? null : Crs.parse(code));
    }
}
