package org.ridgeline.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.ZipParts;
import org.ridgeline.formats.layer.LayerCrs;
import org.ridgeline.formats.table.Workbook.Sheet;
import org.ridgeline.process.definition.Warnings;

/** Reads a sheet of a workbook by the rules for a CSV file. */
public final class XlsxReader {
    private final @Nullable CoordinateReferenceSystem crs;
    private final ReadBudget memory;
    private final Warnings warn;
    private final boolean isPlain;
    private int rowsAbove;
    private @Nullable TableLayer table;

    private XlsxReader(@Nullable CoordinateReferenceSystem crs, boolean isPlain, ReadBudget memory, Warnings warn) {
        this.crs = crs;
        this.isPlain = isPlain;
        this.memory = memory;
        this.warn = warn;
    }

    /** The sheet with a name, or for null the only visible one that has coordinates. */
    public static SimpleFeatureCollection read(Path file, @Nullable String wanted, ReadBudget memory, Warnings warn)
            throws IOException {
        return read(file, wanted, false, memory, warn);
    }

    /** The same for a table that has no places. */
    public static SimpleFeatureCollection readPlain(
            Path file, @Nullable String wanted, ReadBudget memory, Warnings warn) throws IOException {
        return read(file, wanted, true, memory, warn);
    }

    private static SimpleFeatureCollection read(
            Path file, @Nullable String wanted, boolean isPlain, ReadBudget memory, Warnings warn) throws IOException {
        try (ZipParts zip = new ZipParts(file)) {
            Workbook book = new Workbook(zip, memory, warn);
            List<Sheet> sheets = book.sheets().stream()
                    .filter(sheet ->
                            wanted == null ? !sheet.isHidden() : sheet.name().equalsIgnoreCase(wanted))
                    .toList();
            if (sheets.isEmpty()) {
                throw new BadInputException("It has no sheet " + (wanted == null ? "that is visible" : wanted)
                        + ". Its sheets are "
                        + book.sheets().stream().map(Sheet::name).collect(Collectors.joining(", ")) + ".");
            }
            CoordinateReferenceSystem crs = LayerCrs.beside(file, warn);
            Map<String, TableLayer> tables = new LinkedHashMap<>();
            for (Sheet sheet : sheets) {
                XlsxReader reader = new XlsxReader(crs, isPlain, memory, warn);
                book.readRows(sheet, reader::add);
                if (reader.table != null) {
                    tables.put(sheet.name(), reader.table);
                }
            }
            Map.Entry<String, TableLayer> first = tables.entrySet().stream()
                    .findFirst()
                    .orElseThrow(isPlain ? TableLayer::noPlainHeader : TableLayer::noHeader);
            if (tables.size() > 1) {
                throw new BadInputException("Its sheets " + String.join(", ", tables.keySet())
                        + (isPlain ? " have tables" : " have coordinates") + ". Name one, as in " + file.getFileName()
                        + ":" + first.getKey() + ".");
            }
            return first.getValue().build(first.getKey());
        }
    }

    private void add(List<String> row) {
        if (table != null) {
            // No separator can have split a cell, so what stands beside the table is a note.
            table.add(row.subList(0, Math.min(row.size(), table.width())));
        } else if (rowsAbove++ <= TableLayer.ROWS_ABOVE_HEADER) {
            List<PlaceColumns> places = isPlain ? PlaceColumns.plain(row) : PlaceColumns.named(row);
            table = places.isEmpty() ? null : new TableLayer(row, places, crs, memory, warn);
        }
    }
}
