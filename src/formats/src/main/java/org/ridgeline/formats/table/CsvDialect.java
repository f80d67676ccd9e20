package org.ridgeline.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The ways to split text whose values have one delimiter between them. */
final class CsvDialect {
    private final CSVFormat strict;
    private final CSVFormat lenient;
    private final CSVFormat unquoted;

    CsvDialect(char delimiter) {
        strict = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        lenient = strict.builder().setTrailingData(true).setLenientEof(true).get();
        unquoted = strict.builder().setQuote(null).get();
    }

    /** Text may follow a closing quote, and the end closes an open one. */
    Iterator<CSVRecord> records(Reader text) throws IOException {
        return CSVParser.parse(text, lenient).iterator();
    }

    List<String> split(String record) throws IOException {
        return first(record, lenient);
    }

    /** Splits a line whose last quote is never closed, as if that were not there. */
    List<String> splitUnclosed(String line) throws IOException {
        List<String> values = new ArrayList<>(split(line));
        values.addAll(first(values.remove(values.size() - 1), unquoted));
        return values;
    }

    /** Whether its quotes are as RFC 4180 has them. */
    boolean isSound(String record) throws IOException {
        try {
            return !first(record, strict).isEmpty();
        } catch (UncheckedIOException unsound) {
            return false;
        }
    }

    private static List<String> first(String text, CSVFormat format) throws IOException {
        Iterator<CSVRecord> records =
                CSVParser.parse(new StringReader(text), format).iterator();
        return records.hasNext() ? records.next().toList() : List.of();
    }
}
