package org.ridgeline.formats.vector;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.formats.Faults;
import org.ridgeline.formats.MappedFiles;
import org.ridgeline.formats.Prj;
import org.ridgeline.formats.Sidecars;
import org.ridgeline.formats.TextFiles;

/** Reads a shapefile. Its geometries stay in the mapped file until they are asked for. */
public final class ShapefileReader {
    private static final int LANGUAGE_BYTE = 29;

    private ShapefileReader() {}

    public static SimpleFeatureCollection read(Path file, Consumer<String> warn) throws IOException {
        ByteBuffer shp = map(file);
        if (shp.limit() < ShapeRecords.HEADER_BYTES || shp.getInt(0) != ShapeRecords.FILE_CODE) {
            throw new BadInputException("It is not a shapefile.");
        }
        IntList starts = recordStarts(file, shp);
        IntList kept = new IntList();
        LayerBuilder layer = new LayerBuilder();
        Optional<Path> dbf = Sidecars.find(file, "dbf");
        if (dbf.isPresent()) {
            readTable(dbf.get(), starts, kept, layer, warn);
        }
        for (int row = 0; dbf.isEmpty() && row < starts.size(); row++) {
            kept.add(starts.get(row));
            layer.add(null, new Object[0]);
        }
        return layer.build(Sidecars.stem(file), Prj.beside(file), row -> {
            try {
                int start = kept.get(row);
                return ShapeRecords.decode(
                        shp.slice(start + 8, 2 * shp.getInt(start + 4)).order(ByteOrder.LITTLE_ENDIAN));
            } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
                throw new BadInputException(
                        file + ": Shape " + (row + 1) + " cannot be read: " + Faults.describe(e), e);
            }
        });
    }

    private static ByteBuffer map(Path file) throws IOException {
        return MappedFiles.map(file, "a shapefile");
    }

    /** Edited files have dead records that only the index skips. Without one, the records follow each other. */
    private static IntList recordStarts(Path file, ByteBuffer shp) throws IOException {
        Optional<Path> shx = Sidecars.find(file, "shx");
        ByteBuffer index = shx.isPresent() ? map(shx.get()) : null;
        IntList starts = new IntList();
        long end = index != null ? index.limit() : Math.max(shp.limit(), 2L * shp.getInt(24));
        for (long at = ShapeRecords.HEADER_BYTES; at + 8 <= end; ) {
            long start = index != null ? 2L * index.getInt((int) at) : at;
            long length = start < ShapeRecords.HEADER_BYTES || start + 8 > shp.limit()
                    ? -1
                    : 2L * shp.getInt((int) start + 4);
            if (length < 0 || start + 8 + length > shp.limit()) {
                throw new BadInputException("It is cut short or damaged at shape " + (starts.size() + 1) + ".");
            }
            starts.add((int) start);
            at += index != null ? 8 : 8 + length;
        }
        return starts;
    }

    private static void readTable(Path dbf, IntList starts, IntList kept, LayerBuilder layer, Consumer<String> warn)
            throws IOException {
        try (DBFReader table =
                new DBFReader(new BufferedInputStream(Files.newInputStream(dbf)), charsetOf(dbf, warn), true)) {
            // Field 0 is the library's flag for a deleted row.
            for (int field = 1; field < table.getFieldCount(); field++) {
                layer.addColumn(table.getField(field).getName());
            }
            if (table.getRecordCount() != starts.size()) {
                throw new BadInputException(
                        "It has " + starts.size() + " shapes, but its .dbf has " + table.getRecordCount() + " rows.");
            }
            for (int row = 0; row < starts.size(); row++) {
                Object[] values = table.nextRecord();
                if (values == null) {
                    throw new BadInputException("Its .dbf is cut short at row " + (row + 1) + ".");
                }
                if (!Objects.equals(true, values[0])) {
                    kept.add(starts.get(row));
                    layer.add(null, Arrays.copyOfRange(values, 1, values.length));
                }
            }
        } catch (DBFException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NegativeArraySizeException
                | BufferUnderflowException e) {
            throw new BadInputException("Its .dbf cannot be read: " + Faults.describe(e), e);
        }
    }

    /** By the {@code .cpg}; else null if the header names a code page, for the library to read; else a guess. */
    private static @Nullable Charset charsetOf(Path dbf, Consumer<String> warn) throws IOException {
        Optional<Path> cpg = Sidecars.find(dbf, "cpg");
        String name = cpg.isPresent()
                ? TextFiles.read(cpg.get()).toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM) *", "")
                : "";
        if (!name.isEmpty()) {
            String known = name.equals("65001")
                    ? "UTF-8"
                    : name.replaceFirst("^8859[-_]?", "ISO-8859-").replaceFirst("^(?=\\d+$)", "cp");
            try {
                return Charset.forName(known);
            } catch (IllegalArgumentException e) {
                throw new BadInputException("Its .cpg names the encoding " + name + ", which is not known.", e);
            }
        }
        ByteBuffer bytes = map(dbf).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.get(LANGUAGE_BYTE) != 0) {
            return null;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(bytes.position(Short.toUnsignedInt(bytes.getShort(8))));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            warn.accept(
                    "It has no .cpg, and its text is not UTF-8, so that is read as Windows-1252. A .cpg that holds, say, GBK says otherwise.");
            return TextFiles.WESTERN;
        }
    }
}
