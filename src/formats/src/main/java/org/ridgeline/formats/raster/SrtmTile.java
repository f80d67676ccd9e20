package org.ridgeline.formats.raster;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferShort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.crs.Crs;

/** An SRTM tile: one degree square of big-endian 16-bit metres, whose name gives its south-west cell centre. */
public final class SrtmTile {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})([EW])(\\d{3})");
    private static final int FINE = 3601;
    private static final int COARSE = 1201;

    /** North of 50°, some one-second tiles have half the columns. */
    private static final int NARROW = 1801;

    private SrtmTile() {}

    /** The file may be gzipped. */
    public static GridCoverage2D read(Path file, Consumer<String> warn) throws IOException {
        GdalNotes notes = new GdalNotes(file);
        try (InputStream packed = Files.newInputStream(file);
                InputStream bytes = Sidecars.extension(file).equals("gz") ? new GZIPInputStream(packed) : packed) {
            return read(String.valueOf(file.getFileName()), bytes)
                    .coverage(file, notes, notes.get("srs").map(Prj::parse).orElseGet(Crs::lonLat), warn);
        }
    }

    private static PlainGrid read(String name, InputStream stream) throws IOException {
        Matcher corner = NAME.matcher(name);
        if (!corner.find()) {
            throw new BadInputException(
                    "Only its name says where an SRTM tile lies, so that must be like N42E001.hgt.");
        }
        byte[] bytes = stream.readNBytes(2 * FINE * FINE + 1);
        int columns =
                switch (bytes.length) {
                    case 2 * FINE * FINE -> FINE;
                    case 2 * NARROW * FINE -> NARROW;
                    case 2 * COARSE * COARSE -> COARSE;
                    default ->
                        throw new BadInputException(
                                "Its size is not that of an SRTM tile of 1201 or 3601 cells a side. It may be cut short.");
                };
        short[] heights = new short[bytes.length / 2];
        ByteBuffer.wrap(bytes).asShortBuffer().get(heights);
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        if (south < -90 || south >= 90 || Math.abs(west) > 180) {
            throw new BadInputException("Its name puts it at no place on Earth.");
        }
        int rows = heights.length / columns;
        AffineTransform toCentres = new AffineTransform(1.0 / (columns - 1), 0, 0, -1.0 / (rows - 1), west, south + 1);
        return new PlainGrid(new DataBufferShort(heights, heights.length), columns, toCentres, Short.MIN_VALUE);
    }
}
