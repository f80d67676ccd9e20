package org.ridgeline.formats.vector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Numbers;

/**
 * Where a table's geometry is: in a WKT column, or in columns of coordinates. Absent ones are -1.
 *
 * @param degrees whether their names say longitude and latitude
 */
record CsvColumns(int wkt, int x, int y, int z, boolean degrees) {
    static final String EXPECTED = "x and y, easting and northing, lon and lat, or WKT";

    /** The columns that a row names, if it is a header. Case, spaces and a unit in brackets do not count. */
    static Optional<CsvColumns> named(List<String> row) {
        List<String> names = row.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[\\s_\\-#]", ""))
                .toList();
        int z = find(names, "z|pointz");
        return Stream.of(
                        new CsvColumns(find(names, "wkt|wktgeom|geom|geometry|thegeom"), -1, -1, -1, false),
                        new CsvColumns(-1, find(names, "lon|long|lng|longitude"), find(names, "lat|latitude"), z, true),
                        new CsvColumns(-1, find(names, "x|pointx|xcoord"), find(names, "y|pointy|ycoord"), z, false),
                        new CsvColumns(-1, find(names, "east|easting"), find(names, "north|northing"), z, false))
                .filter(columns -> columns.wkt >= 0 || columns.x >= 0 && columns.y >= 0)
                .findFirst();
    }

    private static int find(List<String> names, String pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** Null where a row's geometry is missing or cannot be read. */
    @Nullable
    Geometry shape(List<String> row) {
        if (wkt < 0) {
            Coordinate point = new Coordinate(number(row, x), number(row, y), number(row, z));
            return Double.isFinite(point.x + point.y) ? Shapes.FACTORY.createPoint(point) : null;
        }
        try {
            return wkt < row.size() ? new WKTReader(Shapes.FACTORY).read(row.get(wkt)) : null;
        } catch (ParseException | IllegalArgumentException | StackOverflowError unreadable) {
            return null;
        }
    }

    private static double number(List<String> row, int column) {
        return column < 0 || column >= row.size() ? Double.NaN : Numbers.parseDecimal(row.get(column));
    }
}
