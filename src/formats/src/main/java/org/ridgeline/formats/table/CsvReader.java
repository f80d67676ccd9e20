package org.ridgeline.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.layer.LayerCrs;
import org.ridgeline.process.definition.Warnings;
import org.ridgeline.process.features.Layer;

/** Reads a table as spreadsheets save it. The header is the first line that names coordinates, whatever separates them. */
public final class CsvReader {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int MAX_HEADER_LINES = 20;

    private CsvReader() {}

    private record Header(List<String> names, List<PlaceColumns> places, CsvDialect dialect) {}

    public static SimpleFeatureCollection read(Path file, ReadBudget memory, Warnings warn) throws IOException {
        try (Reader text = TextFiles.open(file, warn)) {
            Lines lines = new Lines(text, memory);
            Optional<Header> found = findHeader(lines, DELIMITERS, PlaceColumns::named);
            if (found.isEmpty()) {
                List<String> types = typesBeside(file);
                found = findHeader(
                        lines,
                        DELIMITERS,
                        names -> types.size() == names.size()
                                ? PlaceColumns.typed(types).stream().toList()
                                : List.of());
            }
            // Titles have spaces too, so those come last.
            found = found.isPresent() ? found : findHeader(lines, List.of(' '), PlaceColumns::named);
            return readRows(file, lines, found.orElseThrow(TableLayer::noHeader), memory, warn);
        }
    }

    /** A table that has no places. */
    public static SimpleFeatureCollection readPlain(Path file, ReadBudget memory, Warnings warn) throws IOException {
        try (Reader text = TextFiles.open(file, warn)) {
            Lines lines = new Lines(text, memory);
            return readRows(
                    file,
                    lines,
                    findHeader(lines, DELIMITERS, PlaceColumns::plain).orElseThrow(TableLayer::noPlainHeader),
                    memory,
                    warn);
        }
    }

    private static SimpleFeatureCollection readRows(
            Path file, Lines lines, Header header, ReadBudget memory, Warnings warn) throws IOException {
        TableLayer table = new TableLayer(header.names, header.places, LayerCrs.beside(file, warn), memory, warn);
        new CsvRows(lines, header.dialect, table, memory).readAll(warn);
        SimpleFeatureCollection features = table.build(Sidecars.stem(file));
        if (declaresTextIds(header.names, typesBeside(file))) {
            features.getSchema().getUserData().remove(Layer.UNTYPED);
        }
        return features;
    }

    private static boolean declaresTextIds(List<String> names, List<String> types) {
        return types.size() == names.size()
                && IntStream.range(0, names.size())
                        .anyMatch(i -> names.get(i).matches("(?i)(osm_)?id")
                                && types.get(i).matches("(?i)String.*"));
    }

    private static List<String> typesBeside(Path file) throws IOException {
        Optional<Path> csvt = Sidecars.find(file, "csvt");
        return csvt.isPresent() ? new CsvDialect(',').split(TextFiles.read(csvt.get())) : List.of();
    }

    /** Leaves the lines after the header, or where they were if there is none. */
    private static Optional<Header> findHeader(
            Lines lines, List<Character> delimiters, Function<List<String>, List<PlaceColumns>> placesOf)
            throws IOException {
        List<String> top = new ArrayList<>();
        for (int first = 0; first <= TableLayer.ROWS_ABOVE_HEADER && reach(lines, top, first); first++) {
            for (char delimiter : delimiters) {
                CsvDialect dialect = new CsvDialect(delimiter);
                int end = endOfRecord(lines, top, first, dialect);
                List<String> names = dialect.split(String.join("\n", top.subList(first, end)));
                List<PlaceColumns> places = placesOf.apply(names);
                if (!places.isEmpty()) {
                    lines.putBack(top.subList(end, top.size()));
                    return Optional.of(new Header(names, places, dialect));
                }
            }
        }
        lines.putBack(top);
        return Optional.empty();
    }

    /** A spreadsheet's heading may have line breaks in it. */
    private static int endOfRecord(Lines lines, List<String> top, int first, CsvDialect dialect) throws IOException {
        boolean isOpen = top.get(first).chars().filter(letter -> letter == '"').count() % 2 == 1;
        for (int last = first; isOpen && last < first + MAX_HEADER_LINES && reach(lines, top, last); last++) {
            if (dialect.isSound(String.join("\n", top.subList(first, last + 1)))) {
                return last + 1;
            }
        }
        return first + 1;
    }

    /** Reads on to a line, if there is one. */
    private static boolean reach(Lines lines, List<String> top, int index) throws IOException {
        String line = index < top.size() ? null : lines.next();
        if (line != null) {
            top.add(line);
        }
        return index < top.size();
    }
}
