package org.ridgeline.process;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.Status;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.visibility.HorizonFiles;
import org.ridgeline.process.visibility.HorizonInputs;
import org.ridgeline.process.visibility.Observer;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;

/** Each observer's horizon as a table by azimuth. */
@Definition(
        title = "Horizon profile",
        description = "Gives the exact elevation angle of each observer's horizon, by azimuth.",
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "step"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "skyline,solar,pvgis",
        split = Split.OBSERVERS,
        splitByPartsIf = "strategy=separator",
        example = {Definition.SAMPLE_DEM, "observers=-84.25,36.6", "step=5", "result=horizon.csv"})
@Output(
        label = "Horizon profile",
        field = "angle",
        unit = "°",
        style = Style.CLASSES,
        styleField = "observer",
        picture = Picture.SKYLINE,
        help =
                "A 3D point per azimuth, with its elevation angle in degrees, its distance in metres, and whether the data ends there.")
@Output(
        name = "pvgis",
        kind = DataKind.TEXT,
        label = "PVGIS horizon file",
        unit = "°",
        help = "The horizon as a PVGIS upload file. There must be exactly one observer.")
@Output(
        name = "pvsyst",
        kind = DataKind.TEXT,
        label = "PVsyst horizon file",
        extension = "hor",
        unit = "°",
        help = "The horizon as a .hor file for PVsyst. Up to 1,000 observers get a section, or a file, each.")
@Output(
        name = "meteonorm",
        kind = DataKind.TEXT,
        label = "Meteonorm horizon file",
        extension = "hor",
        unit = "°",
        help = "The horizon as a .hor file for Meteonorm. Up to 1,000 observers get a section, or a file, each.")
public final class HorizonProfileProcess {

    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", required = true, shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Input(label = "Step between azimuths", unit = "°", preset = "1", min = 0.001, max = 360)
                    @Help("The degrees between azimuths, which begin at north.")
                    Double step,
            HorizonInputs strategy,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        Scene scene = strategy.scene(terrain.open(run), keep.layer("observers", observers), sight, run);
        double[] azimuths = azimuths(step);
        HorizonFiles files = new HorizonFiles(scene, azimuths.length, run);
        HorizonStrategy.Finder finder = strategy.prepare(scene, run);
        SimpleFeatureCollection rows = scene.tabulate(
                "horizon",
                ResultTable.withHeights(
                        "horizon_profile", Point.class, scene.frame().crs()),
                table -> table.field("azimuth", Double.class)
                        .field("angle", Double.class)
                        .field("distance", Double.class)
                        .field("status", String.class)
                        .field("on_rim", Integer.class),
                run,
                (observer, progress) -> {
                    Horizon horizon = finder.find(observer.viewpoint(), progress);
                    files.add(observer, horizon);
                    return Arrays.stream(azimuths)
                            .filter(azimuth -> observer.viewpoint().field().allowsBearing(azimuth + observer.north()))
                            .mapToObj(azimuth -> row(scene, observer, horizon, azimuth))
                            .toList();
                });
        return run.finish(rows, files.outputs());
    }

    /** Multiples of the step as it was written, so that 0.1 gives 0.3 and not 0.30000000000000004. */
    private static double[] azimuths(double step) {
        BigDecimal written = BigDecimal.valueOf(step);
        return IntStream.range(0, (int) Math.ceil(360 / step - 1e-9))
                .mapToDouble(i -> written.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toArray();
    }

    private static @Nullable Object[] row(Scene scene, Observer observer, Horizon horizon, double azimuth) {
        Horizon.Sight sight = horizon.toward(azimuth, observer.north()).orElse(null);
        if (sight == null || !observer.viewpoint().field().allowsPitch(sight.angle())) {
            return ResultTable.row(
                    null,
                    azimuth,
                    null,
                    null,
                    sight == null ? "noTerrain" : Status.OUT_OF_VIEW,
                    sight == null ? 1 : null);
        }
        Point point = Shapes.FACTORY.createPoint(scene.frame().toSource().map(sight.ground()));
        return ResultTable.row(
                point, azimuth, sight.angle(), sight.distance(), Status.OK, horizon.isOnRim(sight) ? 1 : 0);
    }
}
