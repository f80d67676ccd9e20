package org.ridgeline.formats.plot;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.sky.SunChart;
import org.ridgeline.process.visibility.EyeView;
import org.ridgeline.process.volume.PreparedVolume;

/** Chooses the picture for a result by what that holds, so a new process gets a map with no code here. */
public final class Plots {
    private Plots() {}

    /** The run has kept the terrain or the mesh that it opened. The field colours a volume. */
    public static BufferedImage draw(
            String title, Map<String, Object> inputs, Map<String, Object> outputs, Run run, @Nullable String field) {
        if (run.kept(SunChart.class).isPresent()) {
            return SunPathPlot.draw(title, run.kept(SunChart.class).orElseThrow());
        }
        if (run.kept(PreparedVolume.class).isPresent()
                && outputs.get(Run.RESULT) instanceof SimpleFeatureCollection cells) {
            return VolumePlot.draw(
                    title,
                    cells,
                    field,
                    inputs.get("line") instanceof SimpleFeatureCollection line
                            ? new Fence(run.kept(PreparedVolume.class).orElseThrow(), line)
                            : null);
        }
        if (outputs.containsKey("view")) {
            return panorama(inputs, run).toImage();
        }
        if (outputs.get("profile") instanceof SimpleFeatureCollection profile) {
            return SectionPlot.draw(title, new Layer("profile", profile));
        }
        if (outputs.get(Run.RESULT) instanceof SimpleFeatureCollection result
                && result.getSchema().getDescriptor("azimuth") != null) {
            return SkylinePlot.draw(title, new Layer(Run.RESULT, result));
        }
        if (RoadPlot.canDraw(outputs, run)) {
            return RoadPlot.draw(title, inputs, outputs, run);
        }
        return MapPlot.draw(title, inputs, outputs, run);
    }

    /** Only a process with a {@code view} has its picture as SVG too. */
    public static String drawSvg(Map<String, Object> inputs, Run run) {
        return panorama(inputs, run).toSvg();
    }

    private static PanoramaPlot panorama(Map<String, Object> inputs, Run run) {
        return new PanoramaPlot(
                run.kept(EyeView.All.class).orElseThrow().views(),
                Objects.requireNonNullElse(Converters.convert(inputs.get("seaLevel"), Double.class), Double.NaN),
                "planar".equalsIgnoreCase(String.valueOf(inputs.get("projection"))));
    }
}
