package org.ridgeline.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.definition.Numbers;

/**
 * Where a table's places are: in a column of geometry, or in columns of coordinates. Absent ones are -1.
 *
 * @param x a column, or those of degrees, minutes, seconds and hemisphere; none for a column of geometry
 * @param degrees whether their names say longitude and latitude
 * @param crs a column with each row's EPSG code
 */
record PlaceColumns(int geometry, List<Integer> x, List<Integer> y, int z, boolean degrees, int crs) {
    static final String EXPECTED = "x and y, easting and northing, lon and lat, or WKT";

    /** One of these is in each table that needs no places. */
    static final String KEYS = "id, osm_id, from or rule";

    private static final PlaceColumns NONE = new PlaceColumns(-1, List.of(), List.of(), -1, false, -1);
    private static final String LONGITUDE = "(lon|long|lng|longitude)";
    private static final String LATITUDE = "(lat|latitude)";
    private static final Pattern NOT_OF_THE_NAME = Pattern.compile("(?s)[(\\[].*|[\\s\\h_\\-#\\uFEFF]");
    private static final Pattern CODE = Pattern.compile("(?i)(EPSG:)?\\d{4,6}");

    /**
     * A row's place.
     *
     * @param crs the name of its CRS, or empty
     * @param inDegrees whether its spelling shows it to be a longitude and a latitude
     */
    record Place(Geometry shape, String crs, boolean inDegrees) {}

    /** The places that a row names if it is a header, best first. Case, spaces and a unit in brackets do not count. */
    static List<PlaceColumns> named(List<String> row) {
        List<String> names = row.stream()
                .map(name ->
                        NOT_OF_THE_NAME.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
                .toList();
        int z = find(names, "z|pointz");
        int crs = find(names, "srid|epsg|crs");
        return Stream.of(
                        new PlaceColumns(
                                find(names, "wkt|wktgeom|geom|geometry|thegeom|ewkt|geomwkt|geometrywkt|wkbgeometry"),
                                List.of(),
                                List.of(),
                                -1,
                                false,
                                crs),
                        new PlaceColumns(-1, angle(names, LONGITUDE), angle(names, LATITUDE), z, true, -1),
                        new PlaceColumns(
                                -1, one(names, "x|pointx|xcoord"), one(names, "y|pointy|ycoord"), z, false, crs),
                        new PlaceColumns(-1, one(names, "east|easting"), one(names, "north|northing"), z, false, crs),
                        new PlaceColumns(-1, variant(names, LONGITUDE), variant(names, LATITUDE), z, true, -1))
                .filter(columns -> columns.geometry >= 0 || !columns.x.isEmpty() && !columns.y.isEmpty())
                .toList();
    }

    /** No places, if a row is the header of a table that needs none. */
    static List<PlaceColumns> plain(List<String> row) {
        return row.stream().anyMatch(name -> name.strip().matches("(?i)id|osm_id|from|rule"))
                ? List.of(NONE)
                : List.of();
    }

    /** The places that the types in a {@code .csvt} mark, whatever the columns' names. */
    static Optional<PlaceColumns> typed(List<String> types) {
        List<String> kinds =
                types.stream().map(type -> type.toLowerCase(Locale.ROOT)).toList();
        PlaceColumns columns = new PlaceColumns(
                find(kinds, "wkt"),
                one(kinds, "coordx|point\\(x\\)"),
                one(kinds, "coordy|point\\(y\\)"),
                find(kinds, "coordz|point\\(z\\)"),
                false,
                -1);
        return Optional.of(columns).filter(found -> found.geometry >= 0 || !found.x.isEmpty() && !found.y.isEmpty());
    }

    boolean isNone() {
        return geometry < 0 && x.isEmpty();
    }

    PlaceColumns withoutCrsColumn() {
        return new PlaceColumns(geometry, x, y, z, degrees, -1);
    }

    /** Null where a row's place is missing or cannot be read. */
    @Nullable
    Place place(List<String> row) {
        if (isNone()) {
            return new Place(Shapes.FACTORY.createGeometryCollection(), "", false);
        }
        String code = crs >= 0 && CODE.matcher(cell(row, crs)).matches() ? cell(row, crs) : "";
        if (geometry >= 0) {
            return GeometryText.read(cell(row, geometry), code);
        }
        String first = text(row, x);
        String second = text(row, y);
        Coordinate point = new Coordinate(Numbers.parseDecimal(first), Numbers.parseDecimal(second));
        boolean isPlain = Double.isFinite(point.x + point.y);
        if (!isPlain) {
            point = Angle.parse(first)
                    .flatMap(longitude -> Angle.parse(second)
                            .filter(latitude -> degrees || longitude.isMarked() && latitude.isMarked())
                            .flatMap(latitude -> Angle.place(longitude, latitude)))
                    .orElse(null);
        }
        if (point == null) {
            return null;
        }
        point.setZ(Numbers.parseDecimal(cell(row, z)));
        return new Place(Shapes.FACTORY.createPoint(point), code, !isPlain);
    }

    /** What a row has in these columns. */
    String given(List<String> row) {
        return geometry >= 0 ? cell(row, geometry) : (text(row, x) + " " + text(row, y)).strip();
    }

    private static String text(List<String> row, List<Integer> parts) {
        return parts.size() == 1
                ? cell(row, parts.get(0))
                : parts.stream()
                        .map(part -> cell(row, part))
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    private static String cell(List<String> row, int column) {
        return column < 0 || column >= row.size() ? "" : row.get(column);
    }

    private static List<Integer> angle(List<String> names, String stem) {
        return withParts(names, stem, one(names, stem), false);
    }

    /** Such names as lat_dd and decimalLatitude; or lat_deg, which lat_min and lat_sec may follow. */
    private static List<Integer> variant(List<String> names, String stem) {
        List<Integer> whole = one(names, "(decimal|gps)" + stem + "|" + stem + "(dd|dms|ddm|wgs84)");
        return whole.isEmpty()
                ? withParts(names, stem, one(names, stem + "(d|deg|degrees)"), true)
                : withParts(names, stem, whole, false);
    }

    private static List<Integer> withParts(List<String> names, String stem, List<Integer> first, boolean split) {
        List<Integer> parts = new ArrayList<>(first);
        if (!first.isEmpty()) {
            parts.addAll(split ? one(names, stem + "(m|min|minutes)") : List.of());
            parts.addAll(split ? one(names, stem + "(s|sec|seconds)") : List.of());
            parts.addAll(one(
                    names,
                    stem + "(dir|direction|hem|hemisphere|ref|ns|ew)|" + (stem.equals(LATITUDE) ? "n/s" : "e/w")));
        }
        return parts;
    }

    private static List<Integer> one(List<String> names, String pattern) {
        int column = find(names, pattern);
        return column < 0 ? List.of() : List.of(column);
    }

    private static int find(List<String> names, String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return IntStream.range(0, names.size())
                .filter(i -> wanted.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }
}
