package org.ridgeline.formats.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;

/** Reads a grid in text, plain or gzipped. Its first lines say which kind it is, as agencies give both any extension. */
public final class TextGrids {
    private static final int HEAD = 2048;
    private static final Pattern ASCII_HEADER =
            Pattern.compile("(?i)(^|\\s)((ncols|nrows|cellsize|xllcorner|xllcenter)[\\s:]|(rows|cols)\\s*:)");

    private TextGrids() {}

    public static GridCoverage2D read(Path file, Consumer<String> warn) throws IOException {
        Path plain = Sidecars.withoutGz(file);
        Path described = Sidecars.appended(file, "aux.xml").isPresent() ? file : plain;
        GdalNotes notes = new GdalNotes(described);
        Optional<String> noted = notes.get("srs");
        try (BufferedReader text = open(file)) {
            boolean hasHeader = hasAsciiHeader(text);
            // As in GDAL, an ASCII grid's .prj goes before its .aux.xml.
            CoordinateReferenceSystem crs =
                    noted.isEmpty() || hasHeader && Sidecars.find(plain, "prj").isPresent()
                            ? Prj.beside(plain)
                            : Prj.parse(noted.get());
            return (hasHeader ? AsciiGrid.read(text) : XyzGrid.read(text)).coverage(described, notes, crs, warn);
        }
    }

    private static boolean hasAsciiHeader(BufferedReader text) throws IOException {
        char[] head = new char[HEAD];
        text.mark(HEAD);
        int length = IOUtils.read(text, head);
        text.reset();
        return ASCII_HEADER.matcher(new String(head, 0, length)).find();
    }

    private static BufferedReader open(Path file) throws IOException {
        if (!Sidecars.extension(file).equals("gz")) {
            return TextFiles.open(file);
        }
        InputStream packed = Files.newInputStream(file);
        try {
            InputStream bytes = BOMInputStream.builder()
                    .setInputStream(new GZIPInputStream(packed, 1 << 16))
                    .get();
            return new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }
}
