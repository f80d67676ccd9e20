package org.ridgeline.formats.raster;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferDouble;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.process.definition.Numbers;

/** An ESRI or GRASS ASCII grid. */
final class AsciiGrid {
    private static final Set<String> KEYS = Set.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value",
            "north",
            "south",
            "east",
            "west",
            "rows",
            "cols",
            "null",
            "type",
            "multiplier");
    private static final Set<String> VOIDS = Set.of("nan", "-nan", "*", "null", "inf", "-inf");
    private static final int LONGEST_WORD = 400;

    /** In a list that is copied as it grows. */
    private static final int BYTES_PER_CELL = 2 * Double.BYTES;

    private final Reader text;
    private final Map<String, String> header = new HashMap<>();
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int filled;

    private AsciiGrid(Reader text) {
        this.text = text;
    }

    static PlainGrid read(Reader text) throws IOException {
        return new AsciiGrid(text).read();
    }

    private PlainGrid read() throws IOException {
        String next = nextWord();
        // A second "null" is a void in the first cell.
        for (; KEYS.contains(next) && !header.containsKey(next); next = nextWord()) {
            header.put(next, nextWord());
        }
        boolean grass = header.containsKey("north");
        int columns = count(grass ? "cols" : "ncols");
        int rows = count(grass ? "rows" : "nrows");
        AffineTransform toCentres = grass ? grassGrid(columns, rows) : esriGrid(rows);
        String voidWord = header.getOrDefault(grass ? "null" : "nodata_value", "nan");
        double nodata = Numbers.parseDecimal(voidWord);
        double multiplier = header.containsKey("multiplier") ? number("multiplier") : 1;
        long cells = (long) columns * rows;
        if (cells > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "Its header claims " + columns + " × " + rows + " cells; the limit is 2 billion.");
        }
        // The list grows with the values found, so a header that lies costs nothing.
        DoubleList values = new DoubleList();
        for (; !next.isEmpty() && values.size() <= cells; next = nextWord()) {
            if (values.size() % (1 << 16) == 0) {
                PlainGrid.checkRoom(values.size(), BYTES_PER_CELL);
            }
            double value = Decimals.parse(next);
            if (Double.isNaN(value) && !VOIDS.contains(next) && !next.equals(voidWord)) {
                throw new BadInputException(
                        "Row " + (values.size() / columns + 1) + " has \"" + next + "\", which is not a number.");
            }
            values.add(value == nodata ? Double.NaN : value * multiplier);
        }
        if (values.size() != cells) {
            throw new BadInputException("Its header promises " + columns + " × " + rows + " values, but it has "
                    + (values.size() < cells ? "only " + values.size() : "more") + ".");
        }
        return new PlainGrid(new DataBufferDouble(values.toArray(), values.size()), columns, toCentres, Double.NaN);
    }

    private AffineTransform esriGrid(int rows) {
        double width = number(header.containsKey("dx") ? "dx" : "cellsize");
        double height = number(header.containsKey("dy") ? "dy" : "cellsize");
        double west = header.containsKey("xllcenter") ? number("xllcenter") : number("xllcorner") + width / 2;
        double south = header.containsKey("yllcenter") ? number("yllcenter") : number("yllcorner") + height / 2;
        return grid(width, height, west, south + (rows - 1) * height);
    }

    private AffineTransform grassGrid(int columns, int rows) {
        double width = (number("east") - number("west")) / columns;
        double height = (number("north") - number("south")) / rows;
        return grid(width, height, number("west") + width / 2, number("north") - height / 2);
    }

    private static AffineTransform grid(double width, double height, double west, double north) {
        if (width <= 0 || height <= 0) {
            throw new BadInputException("Its cell size is not above 0.");
        }
        return new AffineTransform(width, 0, 0, -height, west, north);
    }

    private int count(String key) {
        double count = number(key);
        if (count < 1 || count != (int) count) {
            throw new BadInputException(
                    "Its " + key + ", " + header.get(key) + ", is not a whole number from 1 to 2 billion.");
        }
        return (int) count;
    }

    private double number(String key) {
        double value = Numbers.parseDecimal(header.getOrDefault(key, ""));
        if (!Double.isFinite(value)) {
            throw new BadInputException("It is not an ASCII grid: its header has no number for " + key + ".");
        }
        return value;
    }

    /** In lower case; empty at the end. Colons, and the mark with which DOS ended files, count as space. */
    private String nextWord() throws IOException {
        word.setLength(0);
        while (word.length() <= LONGEST_WORD) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, text.read(buffer));
            }
            char next = filled == 0 ? ' ' : buffer[position++];
            if (next > ' ' && next != ':') {
                word.append(Character.toLowerCase(next));
            } else if (filled == 0 || !word.isEmpty()) {
                return word.toString();
            }
        }
        throw new BadInputException("It is not an ASCII grid: it has a word of over " + LONGEST_WORD + " characters.");
    }
}
