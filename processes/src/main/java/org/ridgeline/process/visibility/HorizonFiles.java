package org.ridgeline.process.visibility;

import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.process.frame.Frame;

/** Horizons as solar design programs read them. Whatever the sector and the north, they go all round from true north, and never below 0. */
public final class HorizonFiles {
    /** In a text with the horizons of several observers, each begins with a line of this and its name. */
    public static final String SECTION = "# Horizon of observer ";

    private static final int FULL_TURN = 360;

    private final Horizon horizon;
    private final double north;
    private final boolean isSouthern;

    public HorizonFiles(Horizon horizon, Observer observer, Frame frame) {
        this.horizon = horizon;
        north = frame.north(observer.viewpoint().x(), observer.viewpoint().y(), false);
        isSouthern =
                frame.latitude(observer.viewpoint().x(), observer.viewpoint().y()) < 0;
    }

    /** The line with which an observer's section begins. Its name stays on that one line. */
    public static String heading(Observer observer) {
        return SECTION + observer.site().label().replaceAll("\\R", " ") + "\n";
    }

    /** One angle to a line, at even steps clockwise from north. */
    public String pvgis(int lines) {
        return IntStream.range(0, lines)
                .mapToObj(line -> String.format(Locale.ROOT, "%.3f\n", angle((double) FULL_TURN * line / lines)))
                .collect(Collectors.joining());
    }

    /** Azimuth and height for each degree. 0 is toward the equator, and the east is negative. */
    public String pvsyst() {
        return eachDegree(azimuth -> isSouthern ? -azimuth : azimuth + FULL_TURN / 2);
    }

    /** The same, where 0 is south everywhere. */
    public String meteonorm() {
        return eachDegree(azimuth -> azimuth + FULL_TURN / 2);
    }

    private String eachDegree(IntUnaryOperator toCompass) {
        StringBuilder text = new StringBuilder();
        for (int azimuth = -FULL_TURN / 2; azimuth < FULL_TURN / 2; azimuth++) {
            // A formatter would take longer than the horizon does.
            text.append(azimuth)
                    .append(' ')
                    .append(Math.rint(100 * angle(toCompass.applyAsInt(azimuth))) / 100)
                    .append('\n');
        }
        return text.toString();
    }

    private double angle(double azimuth) {
        return Math.max(
                0, horizon.toward(azimuth, north).map(Horizon.Sight::angle).orElse(0.0));
    }
}
