package org.ridgeline.process.volume;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.volume.Cell;
import org.ridgeline.engine.volume.Volume;
import org.ridgeline.process.features.ResultTable;

/**
 * The fields that a volume's cells give to results: {@code cell}, a process's own, the cells' attributes under names that
 * fit every format, and then again under their full names, where those differ.
 */
public final class CellFields {
    private static final int LONGEST_SHORT_NAME = 10;

    private final Volume volume;
    private final @Nullable CoordinateReferenceSystem crs;
    private final List<Map.Entry<String, Class<?>>> own;
    private final Set<String> taken = new HashSet<>(List.of("cell", "fid", "geom", "the_geom", "wkt"));
    private final List<String> shortNames = new ArrayList<>();

    /** By the attribute's number. */
    private final Map<Integer, String> fullNames = new LinkedHashMap<>();

    CellFields(Volume volume, @Nullable CoordinateReferenceSystem crs, List<Map.Entry<String, Class<?>>> own) {
        this.volume = volume;
        this.crs = crs;
        this.own = own;
        own.forEach(field -> taken.add(field.getKey()));
        for (String attribute : volume.attributes()) {
            shortNames.add(
                    claim(attribute.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "a"), LONGEST_SHORT_NAME));
        }
        for (int i = 0; i < shortNames.size(); i++) {
            String full = fullName(volume.attributes().get(i));
            boolean isNumbered = full.length() <= LONGEST_SHORT_NAME && taken.contains(full.toLowerCase(Locale.ROOT));
            if (!isNumbered) {
                fullNames.put(i, claim(full, Integer.MAX_VALUE));
            }
        }
    }

    /** An attribute's name with all its letters and digits, and nothing else, so that GML can have it as an element. */
    public static String fullName(String attribute) {
        return attribute
                .replace('µ', 'μ')
                .replaceAll("[^\\p{L}\\p{M}\\d]|[ªº]", "_")
                .replaceFirst("^(?!\\p{L})", "a");
    }

    /** Each attribute's name in the mesh, and its short name. */
    Map<String, String> shortNames() {
        Map<String, String> names = new LinkedHashMap<>();
        IntStream.range(0, shortNames.size())
                .forEach(i -> names.put(volume.attributes().get(i), shortNames.get(i)));
        return names;
    }

    public ResultTable table(String name, Class<? extends Geometry> shape) {
        ResultTable table = ResultTable.withHeights(name, shape, crs).field("cell", Integer.class);
        own.forEach(field -> table.field(field.getKey(), field.getValue()));
        IntStream.range(0, shortNames.size()).forEach(i -> table.field(shortNames.get(i), volume.typeOf(i)));
        fullNames.forEach((i, full) -> table.alias(full, volume.typeOf(i)));
        return table;
    }

    public @Nullable Object[] row(Geometry shape, Cell cell, Object... ownValues) {
        List<@Nullable Object> row = new ArrayList<>(List.of(shape, cell.number()));
        row.addAll(List.of(ownValues));
        IntStream.range(0, shortNames.size()).forEach(i -> row.add(volume.valueOf(cell, i)));
        fullNames.keySet().forEach(i -> row.add(volume.valueOf(cell, i)));
        return row.toArray();
    }

    /** The name, cut to a length, with a number at its end if it is taken. */
    private String claim(String name, int longest) {
        String field = name.substring(0, Math.min(longest, name.length()));
        for (int copy = 2; !taken.add(field.toLowerCase(Locale.ROOT)); copy++) {
            field = name.substring(0, Math.min(longest - ("_" + copy).length(), name.length())) + "_" + copy;
        }
        return field;
    }
}
