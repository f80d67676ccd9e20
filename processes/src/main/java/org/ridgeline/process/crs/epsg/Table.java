package org.ridgeline.process.crs.epsg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A resource of rows with tabs between their cells. It is searched as text, which is sooner done than parsing it. */
final class Table {
    private final String name;
    private volatile @Nullable String text;

    /** A row, whose first cell is its code and whose last holds its names. */
    record Row(String[] cells) {
        int code() {
            return whole(0);
        }

        int whole(int column) {
            return Integer.parseInt(cells[column]);
        }

        double number(int column) {
            return Double.parseDouble(cells[column]);
        }

        double[] numbers(int column) {
            String[] words = cells[column].split(" ", -1);
            double[] numbers = new double[words.length];
            Arrays.setAll(numbers, i -> Double.parseDouble(words[i]));
            return numbers;
        }

        String text(int column) {
            return cells[column];
        }

        /** The EPSG's own name comes first. */
        List<String> names() {
            return List.of(cells[cells.length - 1].split("\\|", -1));
        }

        String name() {
            return names().get(0);
        }
    }

    Table(String name) {
        this.name = name;
    }

    Optional<Row> row(int code) {
        int at = text().indexOf("\n" + code + "\t");
        return at < 0 ? Optional.empty() : Optional.of(rowAt(at + 1));
    }

    /** The rows that have a code in a column other than their first and last. */
    List<Row> where(int column, int code) {
        List<Row> rows = containing("\t" + code + "\t");
        rows.removeIf(row -> !row.text(column).equals(Integer.toString(code)));
        return rows;
    }

    List<Row> all() {
        return containing("\t");
    }

    List<Row> containing(String part) {
        String all = text();
        List<Row> rows = new ArrayList<>();
        for (int at = all.indexOf(part, all.indexOf('\n'));
                at >= 0;
                at = all.indexOf(part, all.indexOf('\n', at) + 1)) {
            rows.add(rowAt(at));
        }
        return rows;
    }

    private Row rowAt(int at) {
        String all = text();
        return new Row(all.substring(all.lastIndexOf('\n', at - 1) + 1, all.indexOf('\n', at))
                .split("\t", -1));
    }

    /** Threads that come at once each read it. */
    private String text() {
        String known = text;
        if (known == null) {
            try (InputStream bytes = Objects.requireNonNull(Table.class.getResourceAsStream(name + ".tsv"), name)) {
                known = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            text = known;
        }
        return known;
    }
}
