package org.ridgeline.formats.mesh;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.formats.mesh.MeshBuilder.Unread;
import org.ridgeline.formats.mesh.Tokens.NumberType;
import org.ridgeline.process.definition.Numbers;

/** VTK's legacy unstructured grids, as text or binary, up to version 5.1. */
final class VtkReader {
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    /** The bytes of a binary string's length, by the top two bits of the first. */
    private static final int[] LENGTH_BYTES = {8, 4, 2, 1};

    private final Tokens in;
    private final MeshBuilder mesh;
    private final VtkCells cells;
    private double[] starts = {};
    private double[] connectivity = {};

    /** How many points or cells the arrays that follow are for, and which. */
    private int items;

    private String section = "";

    VtkReader(Tokens in, MeshBuilder mesh) {
        this.in = in;
        this.mesh = mesh;
        cells = new VtkCells(mesh);
    }

    void read() {
        if (!in.line().toLowerCase(Locale.ROOT).contains("vtk datafile")) {
            throw new BadInputException("It is not a VTK file.");
        }
        in.line();
        if (in.word().equalsIgnoreCase("BINARY")) {
            in.binary(ByteOrder.BIG_ENDIAN);
        }
        if (!in.skip("DATASET") || !in.skip("UNSTRUCTURED_GRID")) {
            throw new BadInputException("It is not an unstructured grid.");
        }
        for (String keyword = in.word(); !keyword.isEmpty(); keyword = in.word()) {
            read(keyword.toUpperCase(Locale.ROOT));
        }
    }

    private void read(String keyword) {
        switch (keyword) {
            case "POINTS" -> cells.addPoints(array(3.0 * in.count(), NumberType.named(in.word())));
            case "CELLS" -> readCells(in.count(), in.count());
            case "CELL_TYPES" -> cells.addCells(array(in.count(), NumberType.INT32), starts, connectivity);
            case "POINT_DATA", "CELL_DATA" -> {
                section = keyword;
                items = in.count();
            }
            case "SCALARS" -> readScalars(in.word(), in.word());
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> readArray(in.word(), items, in.word());
            case "VECTORS", "NORMALS" -> readArray(in.word(), 3.0 * items, in.word());
            case "TENSORS6" -> readArray(in.word(), 6.0 * items, in.word());
            case "TENSORS" -> readArray(in.word(), 9.0 * items, in.word());
            case "TEXTURE_COORDINATES" -> readArray(in.word(), in.number() * items, in.word());
            case "COLOR_SCALARS" -> readArray(in.word(), in.number() * items, "unsigned_char");
            case "LOOKUP_TABLE" -> {
                in.word();
                array(4.0 * in.count(), NumberType.UINT8);
            }
            case "FIELD" -> readField();
            case "METADATA" -> skipMetadata();
            default ->
                throw new BadInputException("It has \"" + Tokens.start(keyword) + "\" where a keyword should be.");
        }
    }

    private void readCells(int count, int size) {
        if (in.skip("OFFSETS")) {
            starts = array(count, NumberType.named(in.word()));
            if (in.skip("METADATA")) {
                skipMetadata();
            }
            in.skip("CONNECTIVITY");
            connectivity = array(size, NumberType.named(in.word()));
            return;
        }
        // Each cell is its number of nodes, and then those.
        connectivity = array(size, NumberType.INT32);
        DoubleList found = new DoubleList();
        for (int at = 0; at < size && found.size() < count; at += 1 + in.checked(connectivity[at])) {
            found.add(at + 1);
        }
        starts = found.toArray();
    }

    private void readScalars(String name, String type) {
        String components = in.line();
        if (in.skip("LOOKUP_TABLE")) {
            in.line();
        }
        readValues(name, items * (components.isEmpty() ? 1 : Numbers.parseDecimal(components)), type);
    }

    private void readField() {
        in.word();
        for (int left = in.count(); left > 0; left--) {
            if (!in.skip("NULL_ARRAY")) {
                readArray(in.word(), in.number() * in.number(), in.word());
            }
            if (in.skip("METADATA")) {
                skipMetadata();
            }
        }
    }

    /** It ends with an empty line. */
    private void skipMetadata() {
        in.line();
        String line;
        do {
            line = in.line();
        } while (!line.isEmpty());
    }

    private void readArray(String name, double count, String type) {
        in.line();
        readValues(name, count, type);
    }

    private void readValues(String escapedName, double count, String type) {
        String name = unescape(escapedName);
        boolean isText = type.matches("(?i)(utf8_)?string");
        List<String> texts = isText ? texts(in.checked(count)) : List.of();
        double[] numbers = isText
                ? new double[0]
                : type.equalsIgnoreCase("bit") ? in.bits(count) : in.numbers(count, NumberType.named(type));
        if (!section.equals("CELL_DATA")) {
            mesh.skipArray(section.isEmpty() ? Unread.OF_WHOLE : Unread.AT_NODES, name);
        } else if (isText) {
            cells.addTexts(name, texts);
        } else {
            cells.addNumbers(name, numbers);
        }
    }

    private List<String> texts(int count) {
        List<String> texts = new ArrayList<>();
        while (texts.size() < count) {
            texts.add(in.isBinary() ? in.text(binaryLength()) : in.shared(unescape(in.wholeLine())));
        }
        return texts;
    }

    private double binaryLength() {
        int first = (int) in.number(NumberType.UINT8);
        double length = first & 0x3F;
        for (int i = 1; i < LENGTH_BYTES[first >> 6]; i++) {
            length = 256 * length + in.number(NumberType.UINT8);
        }
        return length;
    }

    private static String unescape(String text) {
        return Tokens.decode(ESCAPE.matcher(text)
                .replaceAll(
                        code -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(code.group(1))))));
    }

    private double[] array(double count, NumberType type) {
        in.line();
        return in.numbers(count, type);
    }
}
