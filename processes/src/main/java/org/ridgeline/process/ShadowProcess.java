package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sky.Sun;
import org.ridgeline.engine.visibility.viewshed.Shadow;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.sky.SunInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The ground in shade at a moment. */
@Definition(
        title = "Shadow",
        description = "Finds the ground that is in shade at a moment, as polygons.",
        family = Family.SUN,
        basics = {"dem", "time", "sunAzimuth", "sunAltitude"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Definition.SAMPLE_DEM, "time=2026-12-21T09:30-05:00", "result=shade.gpkg"})
@Output(
        label = "Shadow",
        field = "area",
        unit = "m²",
        style = Style.SHADE,
        picture = Picture.SHAPES,
        help = "A polygon per patch of shade, with its square metres and the sun's angles over the terrain's middle.")
public final class ShadowProcess {
    /** The border of the shade under a low sun, with its polygons. */
    private static final int BYTES_PER_CELL = 120;

    public Map<String, Object> execute(SkyInputs sky, SunInputs position, Run run) {
        TerrainSource source = sky.terrain().open(run).needing(BYTES_PER_CELL);
        Frame frame = source.frame();
        Function<Coordinate, Sun> sunOver = position.sunOver(frame);
        Landscape landscape = sky.underSky(source, run);
        Coordinate middle = frame.metricBounds().centre();
        double height = landscape.surface().heightAt(middle.x, middle.y);
        Coordinate ground = new Coordinate(middle.x, middle.y, Double.isNaN(height) ? 0 : height);
        Sun sun = sunOver.apply(ground);
        if (sun.altitude() <= 0) {
            run.warn(
                    "The sun is not above the horizon of level ground. All is in shade, but for heights from which the data or `seaLevel` shows a lower horizon.");
        }
        Viewpoint centre = new Viewpoint(ground.x, ground.y, ground.z, Double.POSITIVE_INFINITY, sky.drop(frame, run));
        double seaLevel = Objects.requireNonNullElse(sky.surround().seaLevel(), Double.NaN);
        List<Polygon> shade = run.step(
                "shadow",
                1,
                progress -> Shadow.of(landscape, seaLevel, centre, sun.bearing(), sun.altitude(), progress));
        double azimuth = position.azimuthOf(sun, middle, frame);
        run.report("sunAzimuth", azimuth);
        run.report("sunAltitude", sun.altitude());
        run.report("area", shade.stream().mapToDouble(Polygon::getArea).sum());
        return run.finish(ResultTable.flat("shadow", MultiPolygon.class, frame.crs())
                .field("area", Double.class)
                .field("sun_az", Double.class)
                .field("sun_alt", Double.class)
                .of(shade.size(), i -> {
                    Polygon patch = shade.get(i);
                    return ResultTable.row(
                            frame.export(Shapes.FACTORY.createMultiPolygon(new Polygon[] {patch})),
                            patch.getArea(),
                            azimuth,
                            sun.altitude());
                }));
    }
}
