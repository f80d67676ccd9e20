package org.ridgeline.formats.plot;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.run.Invocation;
import org.ridgeline.process.sky.SunChart;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.EyeView;
import org.ridgeline.process.volume.PreparedVolume;
import org.ridgeline.process.workspace.Workspace;

/** The picture of a run, as its process's outputs declare it. The job's workspace has the terrain, roads or mesh under it. */
public record Plots(ProcessSpec process, Map<String, Object> inputs, Map<String, Object> outputs, Run run) {
    /** Those that a process's picture can have. It is refused if it has none. */
    public static List<String> extensions(ProcessSpec process) {
        Output main =
                process.pictured().orElseThrow(() -> new BadInputException("This command has nothing to `plot`."));
        return main.picture() == Picture.PANORAMA ? List.of("png", "svg") : List.of("png");
    }

    /** The field colours a volume. */
    public void write(Path file, @Nullable String field) throws IOException {
        if (Sidecars.extension(file).equals("svg")) {
            Files.writeString(file, new PanoramaPlot(chart(EyeView.All.class)).toSvg());
        } else {
            ImageIO.write(draw(field), "png", file.toFile());
        }
    }

    private BufferedImage draw(@Nullable String field) {
        Output main = process.pictured().orElseThrow();
        return switch (main.picture()) {
            case SUN_PATHS -> SunPathPlot.draw(title(), chart(SunChart.class));
            case PANORAMA -> new PanoramaPlot(chart(EyeView.All.class)).toImage();
            case SECTION -> SectionPlot.draw(title(), layer(main));
            case SKYLINE -> SkylinePlot.draw(title(), layer(main));
            case VOLUME ->
                VolumePlot.draw(
                        title(),
                        (SimpleFeatureCollection) Objects.requireNonNull(outputs.get(main.name())),
                        field,
                        inputs.get("line") instanceof SimpleFeatureCollection line
                                ? new Fence(
                                        Workspace.current()
                                                .find(PreparedVolume.class)
                                                .orElseThrow(),
                                        line)
                                : null);
            case NEAREST, PROBLEMS -> RoadPlot.draw(this, main);
            case ROUTES, REACH -> terrain().isPresent() ? MapPlot.draw(this) : RoadPlot.draw(this, main);
            default -> MapPlot.draw(this);
        };
    }

    private <T> T chart(Class<T> type) {
        return type.cast(Objects.requireNonNull(outputs.get(Run.PLOT)));
    }

    String title() {
        return process.declared().title();
    }

    /** Roads that come from the cache have not opened theirs. */
    Optional<TerrainSource> terrain() {
        Run quiet = new Run(Run.PLOT, null);
        return Workspace.current()
                .find(TerrainSource.class)
                .or(() -> Optional.of(Invocation.group(TerrainInputs.class, inputs, quiet))
                        .filter(TerrainInputs::isGiven)
                        .map(given -> given.open(quiet)));
    }

    Layer layer(Output output) {
        return layerOf(output.name(), outputs.get(output.name()));
    }

    /** Empty if it is not given. */
    Layer input(String name) {
        return layerOf(name, inputs.get(name));
    }

    private static Layer layerOf(String name, @Nullable Object value) {
        return new Layer(
                name,
                value instanceof SimpleFeatureCollection features
                        ? features
                        : ResultTable.withoutShapes(name, null).of(List.of()));
    }
}
