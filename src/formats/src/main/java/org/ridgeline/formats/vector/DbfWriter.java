package org.ridgeline.formats.vector;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.ResultTable;

/**
 * Writes a shapefile's table in UTF-8, as a stream. Each field is as wide as its widest value, and nothing is cut: what
 * does not fit is an error.
 */
final class DbfWriter {
    private static final int LONGEST_NAME = 10;
    private static final int LONGEST_TEXT = 254;
    private static final int DECIMALS = 15;
    private static final int REAL_WIDTH = 24;

    /** Readers take a wider field for a 64-bit integer. */
    private static final int INTEGER_WIDTH = 9;

    private DbfWriter() {}

    static void write(SimpleFeatureCollection features, Path file) throws IOException {
        // A field's long name is another name for one that fits.
        List<AttributeDescriptor> fields = ResultTable.attributes(features.getSchema()).stream()
                .filter(field -> !ResultTable.isAlias(field))
                .toList();
        int[] widths = widths(features, fields);
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            bytes.write(header(fields, widths, features.size()));
            byte[] row = new byte[1 + Arrays.stream(widths).sum()];
            Features.forEach(features, fields, (shape, values) -> {
                Arrays.fill(row, (byte) ' ');
                for (int i = 0, start = 1; i < widths.length; start += widths[i++]) {
                    byte[] text = text(values.get(i));
                    System.arraycopy(
                            text,
                            0,
                            row,
                            values.get(i) instanceof Number ? start + widths[i] - text.length : start,
                            text.length);
                }
                bytes.write(row);
            });
            bytes.write(0x1A);
        }
    }

    private static int[] widths(SimpleFeatureCollection features, List<AttributeDescriptor> fields) {
        int[] widths = fields.stream()
                .map(field -> field.getType().getBinding())
                .mapToInt(type -> type == Double.class ? REAL_WIDTH : type == Integer.class ? INTEGER_WIDTH : 1)
                .toArray();
        if (fields.stream().allMatch(field -> field.getType().getBinding() == Double.class)) {
            return widths;
        }
        Features.forEach(features, fields, (shape, values) -> {
            for (int i = 0; i < widths.length; i++) {
                widths[i] =
                        values.get(i) instanceof Double ? widths[i] : Math.max(widths[i], text(values.get(i)).length);
                if (widths[i] > LONGEST_TEXT) {
                    throw new BadInputException("A value of " + fields.get(i).getLocalName()
                            + " is longer than 254 bytes, the limit for a shapefile. Write a GeoPackage.");
                }
            }
        });
        return widths;
    }

    /** A real too long for its field is written with an exponent, which is never longer. */
    private static byte[] text(@Nullable Object value) {
        String text = value instanceof Double number ? Numbers.text(number) : Objects.toString(value, "");
        return (value instanceof Double && text.length() > REAL_WIDTH ? value.toString() : text)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A name that is too long is cut, and numbered if another is the same then. */
    private static List<String> shortNames(List<String> names) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(names);
        List<String> fitting = new ArrayList<>();
        for (String name : names) {
            String cut = cut(name, "");
            for (int number = 2; !cut.equals(name) && !taken.add(cut); number++) {
                cut = cut(name, "_" + number);
            }
            fitting.add(cut);
        }
        return fitting;
    }

    private static String cut(String name, String ending) {
        return text(name + ending).length <= LONGEST_NAME
                ? name + ending
                : cut(name.substring(0, name.offsetByCodePoints(name.length(), -1)), ending);
    }

    /** The date of the last change is fixed, so that the same input gives the same bytes. */
    private static byte[] header(List<AttributeDescriptor> fields, int[] widths, int rows) {
        List<String> names = shortNames(
                fields.stream().map(AttributeDescriptor::getLocalName).toList());
        ByteBuffer header = ByteBuffer.allocate(32 * (fields.size() + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
        header.put(new byte[] {3, 100, 1, 1})
                .putInt(rows)
                .putShort((short) header.capacity())
                .putShort((short) (1 + Arrays.stream(widths).sum()));
        for (int i = 0; i < widths.length; i++) {
            byte[] name = text(names.get(i));
            Class<?> type = fields.get(i).getType().getBinding();
            int at = 32 * (i + 1);
            header.put(at, name)
                    .put(at + 11, (byte) (Number.class.isAssignableFrom(type) ? 'N' : 'C'))
                    .put(at + 16, (byte) widths[i])
                    .put(at + 17, (byte) (type == Double.class ? DECIMALS : 0));
        }
        return header.put(header.capacity() - 1, (byte) '\r').array();
    }
}
