package org.ridgeline.formats.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.ResultTable;

/** Writes a table with its geometry as WKT, its field types in a {@code .csvt} and its CRS in a {@code .prj}. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** Text that a spreadsheet would run as a formula. */
    private static final Pattern FORMULA = Pattern.compile("^\\s*[-+=@]|^[\t\r]");

    private CsvWriter() {}

    public static void write(SimpleFeatureCollection features, Path file) throws IOException {
        List<AttributeDescriptor> fields = ResultTable.attributes(features.getSchema());
        boolean heights = ResultTable.hasHeights(features.getSchema());
        List<String> shapes = ResultTable.hasShapes(features.getSchema()) ? List.of("WKT") : List.of();
        try (CSVPrinter table = new CSVPrinter(Files.newBufferedWriter(file), FORMAT)) {
            table.printRecord(Stream.concat(fields.stream().map(field -> cell(field.getLocalName())), shapes.stream())
                    .toList());
            Features.forEach(features, (shape, values) -> {
                for (Object value : values) {
                    table.print(cell(value));
                }
                if (!shapes.isEmpty()) {
                    table.print(shape == null ? "" : WktWriter.text(shape, heights));
                }
                table.println();
            });
        }
        Files.writeString(
                Sidecars.of(file, "csvt"),
                Stream.concat(
                                fields.stream()
                                        .map(field -> typeName(field.getType().getBinding())),
                                shapes.stream())
                        .collect(Collectors.joining(",", "", "\n")));
        Prj.writeBeside(file, shapes.isEmpty() ? null : Features.crs(features));
    }

    /** A value as text that no spreadsheet runs. */
    public static String cell(@Nullable Object value) {
        String text = value instanceof Double number ? Numbers.text(number) : Objects.toString(value, "");
        return value instanceof String && FORMULA.matcher(text).find() ? "'" + text : text;
    }

    private static String typeName(Class<?> type) {
        return type == Integer.class ? "Integer" : type == Double.class ? "Real" : "String";
    }
}
