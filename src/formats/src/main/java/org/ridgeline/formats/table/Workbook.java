package org.ridgeline.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.files.ZipParts;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;

/** The sheets of an .xlsx file (ECMA-376), as rows of text. A formula gives the value that was saved with it. */
final class Workbook {
    private static final int STRING_BYTES = 50;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The formats that show a number as hours, minutes and seconds: those built in, and the codes of others. */
    private static final Set<String> CLOCK_FORMATS = Set.of("20", "21", "46");

    private static final Pattern CLOCK_CODE = Pattern.compile("(?i)[^yd]*h[^yd]*m[^yd]*");

    private final ZipParts zip;
    private final ReadBudget memory;
    private final Warnings warn;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final BitSet clockStyles = new BitSet();

    record Sheet(String name, String part, boolean isHidden) {}

    /** The part that another refers to. */
    private record Link(String id, String type, String part) {}

    Workbook(ZipParts zip, ReadBudget memory, Warnings warn) throws IOException {
        this.warn = warn;
        this.zip = zip;
        this.memory = memory;
        String main = links("").stream()
                .filter(link -> link.type.endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow(() -> new BadInputException("It is not a workbook."))
                .part;
        List<Link> links = links(main);
        for (Xml sheet : parse(main, element -> false).find("sheet")) {
            links.stream()
                    .filter(link -> link.id.equals(sheet.attribute("id")) && link.type.endsWith("/worksheet"))
                    .forEach(link -> sheets.add(new Sheet(
                            sheet.attribute("name"),
                            link.part,
                            sheet.attribute("state").endsWith("idden"))));
        }
        for (Link link : links) {
            if (link.type.endsWith("/sharedStrings")) {
                each(link.part, "si", item -> {
                    String text = text(item);
                    memory.take(STRING_BYTES + (long) text.length());
                    sharedTexts.add(text);
                });
            } else if (link.type.endsWith("/styles")) {
                findClockStyles(parse(link.part, element -> false));
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    void readRows(Sheet sheet, Consumer<List<String>> visitor) throws IOException {
        each(sheet.part, "row", row -> {
            List<String> values = new ArrayList<>();
            for (Xml cell : row.find("c")) {
                String value = value(cell);
                int column = columnOf(cell.attribute("r"), values.size());
                while (values.size() <= column) {
                    values.add("");
                }
                values.set(column, value.strip());
            }
            visitor.accept(values);
        });
    }

    private String value(Xml cell) {
        String saved = cell.child("v").map(Xml::text).orElse("");
        double number = Numbers.parseDecimal(saved);
        switch (cell.attribute("t")) {
            case "s" -> {
                if (!saved.isEmpty() && !(number >= 0 && number < sharedTexts.size())) {
                    throw new BadInputException("Cell " + cell.attribute("r") + " names a text that there is not.");
                }
                return saved.isEmpty() ? "" : sharedTexts.get((int) number);
            }
            case "inlineStr" -> {
                return text(cell);
            }
            case "b" -> {
                return String.valueOf(number == 1);
            }
            case "", "n" -> {
                double style = Numbers.parseDecimal(cell.attribute("s"));
                boolean isClock = style >= 0 && clockStyles.get((int) style);
                return !Double.isFinite(number) ? saved : isClock ? clock(number) : Numbers.text(number);
            }
            default -> {
                return saved;
            }
        }
    }

    /** Excel takes 34:18:07 for a time, and keeps it as days. */
    private static String clock(double days) {
        long micros = Math.round(Math.abs(days) * 86_400e6);
        return String.format(
                Locale.ROOT,
                "%s%d:%02d:%s%s",
                days < 0 ? "-" : "",
                micros / 3_600_000_000L,
                micros / 60_000_000 % 60,
                micros % 60_000_000 < 10_000_000 ? "0" : "",
                Numbers.text(micros % 60_000_000 / 1e6));
    }

    /** Its runs, without the phonetic guides of Japanese. */
    private static String text(Xml item) {
        String joined = item.find("t").stream()
                .filter(run -> !run.isChildOf("rPh"))
                .map(Xml::rawText)
                .collect(Collectors.joining());
        return ESCAPE.matcher(joined)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** A cell with no reference follows the last. */
    private static int columnOf(String reference, int next) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && reference.charAt(i) >= 'A' && column <= LayerBuilder.MAX_FIELDS;
                i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        if (column > LayerBuilder.MAX_FIELDS) {
            throw new BadInputException("It has a cell " + reference + ", beyond the last column of a sheet.");
        }
        return column == 0 ? next : column - 1;
    }

    private void findClockStyles(Xml styles) {
        Set<String> formats = new HashSet<>(CLOCK_FORMATS);
        for (Xml format : styles.find("numFmt")) {
            String code = format.attribute("formatCode").replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]", "");
            if (CLOCK_CODE.matcher(code).matches()) {
                formats.add(format.attribute("numFmtId"));
            }
        }
        List<Xml> ofCells = styles.child("cellXfs").map(Xml::children).orElse(List.of());
        for (int style = 0; style < ofCells.size(); style++) {
            clockStyles.set(style, formats.contains(ofCells.get(style).attribute("numFmtId")));
        }
    }

    private List<Link> links(String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        each(folder + "_rels/" + from.substring(folder.length()) + ".rels", "Relationship", link -> {
            String target = link.attribute("Target");
            memory.take(4L * STRING_BYTES + target.length());
            links.add(new Link(
                    link.attribute("Id"),
                    link.attribute("Type"),
                    String.valueOf(FilenameUtils.normalize(
                            target.startsWith("/") ? target.substring(1) : folder + target, true))));
        });
        return links;
    }

    private void each(String part, String name, Consumer<Xml> visitor) throws IOException {
        parse(part, element -> {
            if (element.is(name)) {
                visitor.accept(element);
            }
            return element.is(name, "hyperlink", "mergeCell");
        });
    }

    private Xml parse(String part, Predicate<Xml> taker) throws IOException {
        try (Reader text = TextFiles.open(() -> zip.open(part), null, warn)) {
            return Xml.parse(text, memory, taker);
        }
    }
}
