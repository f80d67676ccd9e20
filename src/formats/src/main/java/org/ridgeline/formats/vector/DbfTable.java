package org.ridgeline.formats.vector;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.text.CodePages;
import org.ridgeline.formats.text.Encodings;

/** A shapefile's table, in the encoding of its {@code .cpg}, else of its language driver, else of its look. */
final class DbfTable {
    private static final int LANGUAGE_BYTE = 29;

    /** GDAL means Latin-1 by it, and ArcGIS the code page of the Windows that it ran on. */
    private static final int ANSI = 87;

    private static final char UNDECODABLE = 0xFFFD;
    private static final int SAMPLE_LENGTH = 1 << 16;

    private final Path file;
    private final int rows;
    private final BitSet deleted = new BitSet();

    DbfTable(Path file, int rows) {
        this.file = file;
        this.rows = rows;
    }

    /** Known once it is read. */
    boolean isDeleted(int row) {
        return deleted.get(row);
    }

    /** Its rows but for the deleted ones, with no geometry. */
    LayerBuilder read(ReadBudget memory, Consumer<String> warn) throws IOException {
        Charset beside = TextFiles.declaredBeside(file);
        int driver = beside == null ? languageDriver() : 0;
        Charset declared = beside == null ? CodePages.ofLanguageDriver(driver) : beside;
        // Most tables are sound UTF-8, and those are read only once.
        LayerBuilder layer = new LayerBuilder(memory);
        if (!Encodings.isBelieved(declared) && fill(layer, UTF_8, DbfTable::isDecoded)) {
            return layer;
        }
        byte[] sample = Encodings.isBelieved(declared) ? new byte[0] : sample();
        List<String> doubts = new ArrayList<>();
        Charset charset = Encodings.of(() -> new ByteArrayInputStream(sample), declared, doubts::add);
        if (driver != ANSI || !charset.equals(CodePages.WESTERN)) {
            doubts.forEach(warn);
        }
        layer = new LayerBuilder(memory);
        fill(layer, charset, values -> true);
        return layer;
    }

    private boolean fill(LayerBuilder layer, Charset charset, Predicate<@Nullable Object[]> isFit) throws IOException {
        return scan(
                charset,
                names -> {
                    Arrays.stream(names).forEach(name -> layer.addColumn(String.valueOf(name)));
                    return isFit.test(names);
                },
                values -> {
                    layer.add(null, values);
                    return isFit.test(values);
                });
    }

    /** The bytes of its first texts that are not ASCII. */
    private byte[] sample() throws IOException {
        StringBuilder sample = new StringBuilder();
        Predicate<@Nullable Object[]> collect = values -> {
            for (Object value : values) {
                if (value instanceof String text && text.chars().anyMatch(letter -> letter > 0x7F)) {
                    sample.append(text).append('\n');
                }
            }
            return sample.length() < SAMPLE_LENGTH;
        };
        scan(ISO_8859_1, collect, collect);
        return sample.toString().getBytes(ISO_8859_1);
    }

    private static boolean isDecoded(@Nullable Object[] values) {
        for (Object value : values) {
            if (value instanceof String text && text.indexOf(UNDECODABLE) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Shows the names and then each live row for as long as the visitors say to go on, and tells if they did. */
    private boolean scan(Charset charset, Predicate<@Nullable Object[]> header, Predicate<@Nullable Object[]> visitor)
            throws IOException {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
                DBFReader table = new DBFReader(bytes, charset, true)) {
            if (table.getRecordCount() != rows) {
                throw new BadInputException(
                        "It has " + rows + " shapes, but its .dbf has " + table.getRecordCount() + " rows.");
            }
            // Field 0 is the library's flag for a deleted row.
            boolean goesOn = header.test(IntStream.range(1, table.getFieldCount())
                    .mapToObj(field -> table.getField(field).getName())
                    .toArray());
            for (int row = 0; goesOn && row < rows; row++) {
                Object[] values = table.nextRecord();
                if (values == null) {
                    throw new BadInputException("Its .dbf is cut short at row " + (row + 1) + ".");
                }
                deleted.set(row, Objects.equals(true, values[0]));
                goesOn = deleted.get(row) || visitor.test(Arrays.copyOfRange(values, 1, values.length));
            }
            return goesOn;
        } catch (DBFException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NegativeArraySizeException
                | BufferUnderflowException e) {
            throw new BadInputException("Its .dbf cannot be read: " + ErrorText.describe(e), e);
        }
    }

    private int languageDriver() throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.skipNBytes(LANGUAGE_BYTE);
            return bytes.read();
        }
    }
}
