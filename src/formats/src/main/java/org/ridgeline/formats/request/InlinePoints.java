package org.ridgeline.formats.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.table.Angle;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.features.ResultTable;

/**
 * Points typed in place of a file: {@code x,y}, or several with semicolons or spaces between them; or degrees with their
 * signs or hemispheres, with semicolons between points.
 */
final class InlinePoints {
    private static final Pattern POINTS = Pattern.compile("[-+.\\d][-+.,;\\d\\seE]*,[-+.,;\\d\\seE]*");
    private static final Pattern FILE = Pattern.compile("(?s).*\\.[A-Za-z]\\w{2,}(:.*)?");

    private InlinePoints() {}

    static boolean match(String text) {
        return POINTS.matcher(text.strip()).matches()
                || !FILE.matcher(text).matches()
                        && (text.contains("°")
                                || inDegrees(text.split(";", -1)[0]).isPresent());
    }

    /** Plain numbers have no CRS, so that they are taken to be in the terrain's. Degrees are on WGS 84. */
    static SimpleFeatureCollection parse(String input, String text) {
        boolean isPlain = POINTS.matcher(text.strip()).matches();
        String[] points = isPlain
                ? text.strip().replaceAll("\\s*,\\s*", ",").split("[;\\s]+", 0)
                : text.strip().split("\\s*;\\s*", 0);
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (String point : points) {
            Coordinate place = (isPlain ? plain(point) : inDegrees(point))
                    .orElseThrow(() -> new BadInputException("`" + input
                            + "` must be a file, or points such as 398194,3801420 or 34°18'07\"N,118°06'11\"W with semicolons between them; "
                            + point + (isPlain ? " is not x,y." : " is not a longitude and a latitude.")));
            rows.add(ResultTable.row(Shapes.FACTORY.createPoint(place)));
        }
        return ResultTable.flat(input, Point.class, isPlain ? null : Crs.lonLat())
                .of(rows);
    }

    private static Optional<Coordinate> plain(String point) {
        double[] numbers =
                Arrays.stream(point.split(",", -1)).mapToDouble(Numbers::parse).toArray();
        return numbers.length == 2 && Double.isFinite(numbers[0] + numbers[1])
                ? Optional.of(new Coordinate(numbers[0], numbers[1]))
                : Optional.empty();
    }

    /** Spaces and commas may also stand within an angle, so every cut is tried, and all that read must agree. */
    private static Optional<Coordinate> inDegrees(String point) {
        List<Coordinate> readings = IntStream.range(1, point.length())
                .mapToObj(cut -> cutAt(point, cut))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** Two hemispheres need nothing between them. */
    private static Optional<Coordinate> cutAt(String point, int cut) {
        boolean isSeparated = ",/ ".indexOf(point.charAt(cut)) >= 0;
        if (!isSeparated && !Character.isLetter(point.charAt(cut)) && !Character.isLetter(point.charAt(cut - 1))) {
            return Optional.empty();
        }
        return Angle.parse(point.substring(0, cut))
                .flatMap(first -> Angle.parse(point.substring(isSeparated ? cut + 1 : cut))
                        .filter(second -> first.axis() == Angle.Axis.EITHER
                                ? isSeparated
                                        && second.axis() == Angle.Axis.EITHER
                                        && (first.isMarked() && second.isMarked() || point.contains(":"))
                                : second.axis() != Angle.Axis.EITHER)
                        .flatMap(second -> Angle.place(first, second)));
    }
}
