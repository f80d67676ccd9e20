package org.ridgeline.formats.vector;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Prj;
import org.ridgeline.formats.Sidecars;
import org.ridgeline.formats.TextFiles;
import org.ridgeline.process.space.Crs;

/** Reads a table as spreadsheets save it. The header is the first line that names coordinates, whatever separates them. */
public final class CsvReader {
    private static final int LINES_ABOVE_HEADER = 100;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    private CsvReader() {}

    private record Header(List<String> names, CsvColumns columns, CSVFormat format) {}

    public static SimpleFeatureCollection read(Path file, Consumer<String> warn) throws IOException {
        try (BufferedReader text = TextFiles.open(file)) {
            Header header = findHeader(text);
            LayerBuilder layer = new LayerBuilder();
            int[] fields = IntStream.range(0, header.names().size())
                    .filter(column -> column != header.columns().wkt())
                    .toArray();
            Arrays.stream(fields)
                    .forEach(field -> layer.addColumn(header.names().get(field)));
            for (CSVRecord record : CSVParser.parse(text, header.format())) {
                List<String> row = record.toList();
                if (row.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                // Extra values mean that a separator has split one, and then the coordinates cannot be trusted.
                boolean overlong = row.stream().skip(header.names().size()).anyMatch(value -> !value.isEmpty());
                if (overlong) {
                    warn.accept("Row " + (layer.size() + 1)
                            + " has more values than the header has names, so its coordinates are not read.");
                }
                layer.add(
                        overlong ? null : header.columns().shape(row),
                        Arrays.stream(fields)
                                .mapToObj(field -> field < row.size() ? row.get(field) : "")
                                .toArray());
            }
            CoordinateReferenceSystem crs = Prj.beside(file);
            return layer.build(
                    Sidecars.stem(file),
                    header.columns().degrees() && !(crs instanceof GeographicCRS) ? Crs.lonLat() : crs);
        }
    }

    private static Header findHeader(BufferedReader text) throws IOException {
        String line = text.readLine();
        for (int above = 0; line != null && above <= LINES_ABOVE_HEADER; above++, line = text.readLine()) {
            Optional<Header> header = parseHeader(line);
            if (header.isPresent()) {
                return header.get();
            }
        }
        throw new BadInputException(
                "No header names its coordinates. It needs the columns " + CsvColumns.EXPECTED + ".");
    }

    private static Optional<Header> parseHeader(String line) throws IOException {
        for (char delimiter : DELIMITERS) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreSurroundingSpaces(true)
                    .setTrailingData(true)
                    .get();
            for (CSVRecord record :
                    CSVParser.parse(line, format.builder().setLenientEof(true).get())) {
                Optional<CsvColumns> columns = CsvColumns.named(record.toList());
                if (columns.isPresent()) {
                    return Optional.of(new Header(record.toList(), columns.get(), format));
                }
            }
        }
        return Optional.empty();
    }
}
