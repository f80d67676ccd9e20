package org.ridgeline.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.process.definition.Warnings;

/**
 * Feeds a table's lines to the parser one at a time, so that a quote which is never closed cannot swallow the rows after
 * it. A value may span lines if its quotes are sound, and if those lines are not themselves rows of the table.
 */
final class CsvRows extends Reader {
    private static final int MAX_LINES_IN_ROW = 10_000;
    private static final int MAX_UNCLOSED = 1000;
    private static final int NAMED_IN_WARNING = 10;

    private final Lines lines;
    private final CsvDialect dialect;
    private final TableLayer table;
    private final ReadBudget memory;

    /** The lines of the record that is being parsed. */
    private final List<String> taken = new ArrayList<>();

    private long takenLength;
    private int rowsAmongTaken;
    private boolean isCutOff;
    private String feeding = "";
    private int fed;

    CsvRows(Lines lines, CsvDialect dialect, TableLayer table, ReadBudget memory) {
        this.lines = lines;
        this.dialect = dialect;
        this.table = table;
        this.memory = memory;
    }

    /** Adds all rows to the table. */
    void readAll(Warnings warn) throws IOException {
        List<Integer> unclosed = new ArrayList<>();
        Iterator<CSVRecord> records = dialect.records(this);
        while (records.hasNext()) {
            List<String> row = Arrays.asList(records.next().values());
            if (isCutOff || taken.size() > 1 && !dialect.isSound(String.join("\n", taken))) {
                lines.putBack(taken.subList(1, taken.size()));
                unclosed.add(lines.number());
                row = dialect.splitUnclosed(taken.get(0));
                row = table.isOverlong(row) ? dialect.split(taken.get(0)) : row;
                records = dialect.records(this);
            }
            if (unclosed.size() > MAX_UNCLOSED) {
                throw new BadInputException("Over 1,000 of its lines have a quote that is never closed, from line "
                        + unclosed.get(0) + " on.");
            }
            table.add(row);
            taken.clear();
            takenLength = 0;
            rowsAmongTaken = 0;
            isCutOff = false;
        }
        unclosed.stream()
                .limit(NAMED_IN_WARNING)
                .forEach(line -> warn.accept(
                        "Line " + line + " has a quote that is never closed. It is read as one row, without that."));
        if (unclosed.size() > NAMED_IN_WARNING) {
            warn.accept(unclosed.size() - NAMED_IN_WARNING + " more lines have a quote that is never closed.");
        }
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
        if (fed == feeding.length() && !takeLine()) {
            return -1;
        }
        int count = Math.min(length, feeding.length() - fed);
        feeding.getChars(fed, fed + count, buffer, start);
        fed += count;
        return count;
    }

    /** The parser asks for a second line of a record only inside quotes. */
    private boolean takeLine() throws IOException {
        String line = isCutOff ? null : lines.next();
        while (line != null && line.isEmpty() && taken.isEmpty()) {
            line = lines.next();
        }
        if (line == null) {
            isCutOff = !taken.isEmpty();
            return false;
        }
        taken.add(line);
        takenLength += line.length();
        if (taken.size() > 1) {
            memory.check((double) Lines.PARSED_BYTES * takenLength);
            rowsAmongTaken += taken.size() == 2 && isRow(taken.get(0)) ? 1 : 0;
            rowsAmongTaken += isRow(line) ? 1 : 0;
            isCutOff = rowsAmongTaken > 1 || taken.size() > MAX_LINES_IN_ROW;
        }
        feeding = isCutOff ? "" : line + "\n";
        fed = 0;
        return !isCutOff;
    }

    private boolean isRow(String line) throws IOException {
        return table.isRow(dialect.split(line)) || line.contains("\"") && table.isRow(dialect.splitUnclosed(line));
    }

    /** The lines belong to whoever opened them. */
    @Override
    public void close() {}
}
