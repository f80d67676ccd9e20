package org.ridgeline.server.map;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Numbers;

/** The values in the address of one of the page's routes. Each is checked as it is read. */
public record Query(Map<String, String> values) {
    public boolean has(String key) {
        return !text(key).isEmpty();
    }

    /** Empty if it is not given. */
    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    /** The first choice if it is not given. */
    public String oneOf(String key, List<String> choices) {
        if (has(key) && !choices.contains(text(key))) {
            throw new BadInputException("`" + key + "` must be one of " + String.join(", ", choices) + ".");
        }
        return has(key) ? text(key) : choices.get(0);
    }

    public int whole(String key, int least, int most) {
        double value = Numbers.parse(text(key));
        if (!(value >= least && value <= most && value == (int) value)) {
            throw new BadInputException("`" + key + "` must be a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    /** From x,y,x,y and so on. */
    public List<Coordinate> points(String key) {
        double[] numbers = Arrays.stream(text(key).split(",", -1))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length % 2 != 0 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new BadInputException("`" + key + "` must be pairs of numbers, with commas between all.");
        }
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Coordinate(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
    }

    public Coordinate point(String key) {
        return points(key).get(0);
    }

    /** From west,south,east,north. */
    public Envelope box(String key) {
        List<Coordinate> corners = points(key);
        Envelope box = corners.size() == 2 ? new Envelope(corners.get(0), corners.get(1)) : new Envelope();
        if (box.getArea() == 0 || !new Envelope(-540, 540, -85, 85).intersects(box) || box.getWidth() > 360) {
            throw new BadInputException("`" + key + "` must be west,south,east,north, in degrees.");
        }
        return box;
    }
}
