package org.ridgeline.process.visibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.run.SeveralTexts;

/** Horizons as solar design programs read them. Whatever the sector and the north, they go all round from true north, and never below 0. */
public final class HorizonFiles {
    private static final int FULL_TURN = 360;

    /** The outputs, and how many observers each can hold. */
    private static final Map<String, Integer> MOST_OBSERVERS =
            new TreeMap<>(Map.of("pvgis", 1, "pvsyst", 1000, "meteonorm", 1000));

    private final Scene scene;
    private final int pvgisLines;
    private final Map<String, Map<Observer, String>> texts = new HashMap<>();

    /** Refuses at once an output that is asked for and cannot be made. */
    public HorizonFiles(Scene scene, int pvgisLines, Run run) {
        this.scene = scene;
        this.pvgisLines = pvgisLines;
        int count = scene.observers().size();
        MOST_OBSERVERS.forEach((output, most) -> {
            if (count <= most && run.mayNeed(output)) {
                texts.put(output, new ConcurrentHashMap<>());
            } else if (run.isAskedFor(output)) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "`%s` is for %s, and there are %,d.",
                        output,
                        most == 1 ? "exactly one observer" : "up to 1,000 observers",
                        count));
            }
        });
    }

    /** Any thread may call this. */
    public void add(Observer observer, Horizon horizon) {
        Viewpoint eye = observer.viewpoint();
        texts.forEach((output, own) -> {
            double north = scene.frame().north(eye.x(), eye.y(), false);
            DoubleUnaryOperator angle = azimuth -> Math.max(
                    0, horizon.toward(azimuth, north).map(Horizon.Sight::angle).orElse(0.0));
            // For PVsyst 0 is toward the equator, and for Meteonorm it is south. The east is negative in both.
            boolean facesNorth = output.equals("pvsyst") && scene.frame().latitude(eye.x(), eye.y()) < 0;
            own.put(
                    observer,
                    output.equals("pvgis")
                            ? pvgis(angle)
                            : eachDegree(
                                    azimuth -> angle.applyAsDouble(facesNorth ? -azimuth : azimuth + FULL_TURN / 2.0)));
        });
    }

    /** Where several horizons share a text, each begins with a heading. PVsyst's files always have one. */
    public Map<String, Object> outputs() {
        Map<String, Object> outputs = new HashMap<>();
        texts.forEach((output, own) -> {
            StringBuilder joined = new StringBuilder();
            List<Map.Entry<String, String>> files = new ArrayList<>();
            for (Observer observer : scene.observers()) {
                String label = observer.site().label().replaceAll("\\R", " ");
                String body = Objects.requireNonNull(own.get(observer));
                String section = "# Horizon of observer " + label + "\n" + body;
                joined.append(section);
                files.add(Map.entry(label, output.equals("pvsyst") ? section : body));
            }
            outputs.put(
                    output, files.size() == 1 ? files.get(0).getValue() : new SeveralTexts(joined.toString(), files));
        });
        return outputs;
    }

    /** One angle to a line, at even steps clockwise from north. */
    private String pvgis(DoubleUnaryOperator angle) {
        return IntStream.range(0, pvgisLines)
                .mapToObj(line -> String.format(
                        Locale.ROOT, "%.3f\n", angle.applyAsDouble((double) FULL_TURN * line / pvgisLines)))
                .collect(Collectors.joining());
    }

    private static String eachDegree(DoubleUnaryOperator angle) {
        StringBuilder text = new StringBuilder();
        for (int azimuth = -FULL_TURN / 2; azimuth < FULL_TURN / 2; azimuth++) {
            // A formatter would take longer than the horizon does.
            text.append(azimuth)
                    .append(' ')
                    .append(Math.rint(100 * angle.applyAsDouble(azimuth)) / 100)
                    .append('\n');
        }
        return text.toString();
    }
}
