package org.ridgeline.formats.raster;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.process.definition.Numbers;

/** The points of a text with a row each. They are its first three columns, unless a header names others. */
final class XyzRows {
    private static final int LONGEST_LINE = 4096;
    private static final int MOST_TITLE_LINES = 100;

    /** Three numbers, in lists that are copied as they grow, and their sorted copies. */
    private static final int BYTES_PER_POINT = 64;

    /** The headings of x, y and z, each perhaps followed by a unit or a CRS. */
    private static final List<String> HEADINGS = List.of(
            "(point_?)?x|e|lon|lng|long|longitude|east|easting|ost|ostwert|rechts|rechtswert|rw",
            "(point_?)?y|n|lat|latitude|north|northing|nord|nordwert|hoch|hochwert|hw",
            "(point_?)?z|h|alt|altitude|height|ele|elev|elevation|h(ö|oe|o)he");

    private static final String VOID = "(?i)|[-+]?(nan|inf)|na|n/a|null|nodata|\\*";

    final DoubleList xs = new DoubleList();
    final DoubleList ys = new DoubleList();
    final DoubleList zs = new DoubleList();

    private final Reader text;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private char previous;
    private long lineNumber;

    XyzRows(Reader text) throws IOException {
        this.text = text;
        String header = "";
        String first = nextLine();
        for (; !isPoint(first); first = nextLine()) {
            if (filled == 0 || lineNumber > MOST_TITLE_LINES) {
                throw new NotAGridException("It has neither the header of an ASCII grid nor rows of x, y and z.");
            }
            header = split(first, separatorOf(first)).size() >= 3 ? first : header;
        }
        char separator = separatorOf(first);
        int fields = split(first, separator).size();
        int[] columns = columnsIn(header, fields);
        for (String row = first; filled > 0 || !row.isEmpty(); row = nextLine()) {
            if (!isComment(row) && !StringUtils.containsOnly(row, ",;|\" \t")) {
                add(split(row, separator), columns, fields);
            }
        }
    }

    private void add(List<String> fields, int[] columns, int expected) {
        if (fields.size() != expected) {
            throw new BadInputException(
                    "Line " + lineNumber + " has " + fields.size() + " values, where the first has " + expected + ".");
        }
        if (xs.size() % (1 << 16) == 0) {
            PlainGrid.checkRoom(xs.size(), BYTES_PER_POINT);
        }
        xs.add(number(fields.get(columns[0]), false));
        ys.add(number(fields.get(columns[1]), false));
        zs.add(number(fields.get(columns[2]), true));
    }

    private double number(String field, boolean mayBeVoid) {
        double value = Decimals.parse(field);
        if (!Double.isFinite(value) && !(mayBeVoid && field.matches(VOID))) {
            throw new BadInputException("Line " + lineNumber + " has \"" + field + "\", which is not a number.");
        }
        return value;
    }

    /** A row that may be a damaged point counts as one, so that it is not skipped as a title. */
    private static boolean isPoint(String row) {
        List<String> fields = split(row, separatorOf(row));
        long numbers = fields.stream()
                .filter(field -> !Double.isNaN(Numbers.parseDecimal(field)))
                .count();
        return !isComment(row) && fields.size() >= 3 && numbers >= 2 && 2 * numbers > fields.size();
    }

    /** A spreadsheet's error, such as #REF!, is a damaged point. */
    private static boolean isComment(String row) {
        return row.startsWith("#") && !row.matches("#(N/?[AV]|[A-Z/0]+[!?]).*");
    }

    /** A comma separates only where nothing else does; elsewhere it is decimal. */
    private static char separatorOf(String row) {
        for (char separator : new char[] {';', '|', '\t'}) {
            if (StringUtils.countMatches(row, separator) >= 2 && !row.contains("\t\t")) {
                return separator;
            }
        }
        boolean commas = StringUtils.countMatches(row, ',') >= 2
                && (StringUtils.split(row).length < 3 || row.matches("(?s).*(,\\s|\\s,|,\\p{Alpha}).*"));
        return commas ? ',' : ' ';
    }

    private static List<String> split(String row, char separator) {
        List<String> fields = new ArrayList<>();
        for (String field :
                separator == ' ' ? StringUtils.split(row) : StringUtils.splitPreserveAllTokens(row, separator)) {
            // A lone quote stays: the separator was within the quotes, and the halves are not numbers.
            fields.add(StringUtils.unwrap(field.strip(), '"').strip());
        }
        return fields;
    }

    private static int[] columnsIn(String header, int fields) {
        String bare = header.toLowerCase(Locale.ROOT).replaceAll("^[#/ ]+| *(\\([^)]*\\)|\\[[^]]*])", "");
        List<String> names = split(bare, separatorOf(bare));
        int[] named = HEADINGS.stream()
                .mapToInt(heading -> IntStream.range(0, Math.min(fields, names.size()))
                        .filter(column -> names.get(column).matches("(" + heading + ")([_ .-].*)?"))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (named[0] < 0 || named[1] < 0) {
            return new int[] {0, 1, 2};
        }
        if (fields > names.size()) {
            throw new BadInputException("Its rows have " + fields + " values, and its header has " + names.size()
                    + " names. Write its numbers without commas.");
        }
        if (named[2] < 0 && fields > 3) {
            throw new NotAGridException("Its header does not say which column has the heights. Name that one z.");
        }
        return new int[] {named[0], named[1], named[2] < 0 ? 3 - named[0] - named[1] : named[2]};
    }

    /** Without the spaces round it, or the mark with which DOS ended files. After the last, {@code filled} is 0. */
    private String nextLine() throws IOException {
        line.setLength(0);
        lineNumber++;
        while (line.length() <= LONGEST_LINE) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, text.read(buffer));
            }
            char next = filled == 0 ? '\r' : buffer[position++];
            boolean ends = next == '\r' || next == '\n' && previous != '\r';
            previous = next;
            if (ends) {
                return StringUtils.strip(line.toString(), " \u001A");
            }
            if (next != '\n') {
                line.append(next);
            }
        }
        String tooLong = "Line " + lineNumber + " has over " + LONGEST_LINE + " characters, which no XYZ grid has.";
        throw xs.isEmpty() ? new NotAGridException(tooLong) : new BadInputException(tooLong);
    }
}
