package org.ridgeline.process;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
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
@DescribeProcess(
        title = "Horizon profile",
        description = "Gives the exact elevation angle of each observer's horizon, by azimuth.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "observerHeight", "step"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "observers=-84.25,36.6", "step=5", "result=horizon.csv"})
public final class HorizonProfileProcess {
    private static final int MOST_FILES = 1000;

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description =
                        "A 3D point per azimuth, with its elevation angle in degrees, its distance in metres, and whether the data ends there."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "pvgis",
                type = String.class,
                description = "The horizon as a PVGIS upload file. There must be exactly one observer."),
        @DescribeResult(
                name = "pvsyst",
                type = String.class,
                description =
                        "The horizon as a .hor file for PVsyst. Up to 1,000 observers get a section, or a file, each."),
        @DescribeResult(name = "meteonorm", type = String.class, description = "The same for Meteonorm.")
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Label("Observers") @DescribeParameter(name = "observers", description = SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Label(value = "Step between azimuths", unit = "°")
                    @DescribeParameter(
                            name = "step",
                            defaultValue = "1",
                            minValue = 0.001,
                            maxValue = 360,
                            description = "The degrees between azimuths, which begin at north.")
                    Double step,
            HorizonInputs strategy,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        Scene scene = strategy.scene(terrain.open(run), keep.layer("observers", observers), sight, run);
        HorizonStrategy.Finder finder = strategy.prepare(scene, run);
        double[] azimuths = azimuths(step);
        Map<Observer, Map<String, String>> files = new ConcurrentHashMap<>();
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
                    if (scene.observers().size() <= MOST_FILES && !run.isShare()) {
                        HorizonFiles own = new HorizonFiles(horizon, observer, scene.frame());
                        files.put(
                                observer,
                                scene.observers().size() == 1
                                        ? Map.of(
                                                "pvgis",
                                                own.pvgis(azimuths.length),
                                                "pvsyst",
                                                HorizonFiles.heading(observer) + own.pvsyst(),
                                                "meteonorm",
                                                own.meteonorm())
                                        : Map.of(
                                                "pvsyst",
                                                HorizonFiles.heading(observer) + own.pvsyst(),
                                                "meteonorm",
                                                HorizonFiles.heading(observer) + own.meteonorm()));
                    }
                    return Arrays.stream(azimuths)
                            .filter(azimuth -> observer.viewpoint().field().allowsBearing(azimuth + observer.north()))
                            .mapToObj(azimuth -> row(scene, observer, horizon, azimuth))
                            .toList();
                });
        return run.finish(
                rows,
                scene.observers().stream()
                        .flatMap(observer -> files.getOrDefault(observer, Map.of()).entrySet().stream())
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.joining()))));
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
