package org.ridgeline.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.process.features.Numbers;
import org.ridgeline.process.features.Table;

/** Points typed in place of a file: {@code x,y}, or several with semicolons or spaces between them. */
final class InlinePoints {
    private static final Pattern POINTS = Pattern.compile("[-+.\\d][-+.,;\\d\\seE]*,[-+.,;\\d\\seE]*");

    private InlinePoints() {}

    static boolean match(String text) {
        return POINTS.matcher(text.strip()).matches();
    }

    /** A layer with no CRS, so that it is taken to be in the terrain's. */
    static SimpleFeatureCollection parse(String input, String text) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (String point : text.strip().replaceAll("\\s*,\\s*", ",").split("[;\\s]+", 0)) {
            double[] numbers = Arrays.stream(point.split(",", -1))
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (numbers.length != 2 || !Double.isFinite(numbers[0] + numbers[1])) {
                throw new BadInputException("`" + input
                        + "` must be a file, or points such as 398194,3801420 with semicolons between them; " + point
                        + " is not x,y.");
            }
            rows.add(Table.row(Shapes.FACTORY.createPoint(new Coordinate(numbers[0], numbers[1]))));
        }
        return Table.flat(input, Point.class, null).of(rows);
    }
}
