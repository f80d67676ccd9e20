package org.ridgeline.process.volume;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.volume.Cell;
import org.ridgeline.engine.volume.Volume;
import org.ridgeline.process.features.Table;

/** The fields that a volume's cells give to results: {@code cell}, then a process's own, then the cells' attributes. */
public record CellFields(Volume volume, @Nullable CoordinateReferenceSystem crs) {
    private static final int LONGEST_NAME = 10;

    /** The names of attributes are made to fit every format, and to differ. */
    public Table table(String name, Class<? extends Geometry> shape, List<Map.Entry<String, Class<?>>> own) {
        Table table = Table.withHeights(name, shape, crs).field("cell", Integer.class);
        Set<String> taken = new HashSet<>(List.of("cell", "fid", "geom", "the_geom", "wkt"));
        own.forEach(field -> taken.add(field.getKey()));
        own.forEach(field -> table.field(field.getKey(), field.getValue()));
        for (int i = 0; i < volume.attributes().size(); i++) {
            String plain = volume.attributes().get(i).replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "a");
            String field = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
            for (int copy = 2; !taken.add(field.toLowerCase(Locale.ROOT)); copy++) {
                field = plain.substring(0, Math.min(LONGEST_NAME - ("_" + copy).length(), plain.length())) + "_" + copy;
            }
            table.field(field, volume.isWhole(i) ? Integer.class : Double.class);
        }
        return table;
    }

    public @Nullable Object[] row(Geometry shape, Cell cell, Object... own) {
        Stream<Object> attributes = IntStream.range(0, cell.attributes().length)
                .mapToObj(i -> volume.isWhole(i) ? (Object) (int) cell.attributes()[i] : (Object) cell.attributes()[i]);
        return Stream.of(Stream.of(shape, cell.number()), Stream.of(own), attributes)
                .flatMap(part -> part)
                .toArray();
    }
}
