package org.ridgeline.process;

import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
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
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.ObservedCells;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.SightZones;
import org.ridgeline.process.visibility.StudyInputs;
import org.ridgeline.process.visibility.TargetInputs;

/** What many observers see of each cell. */
@Definition(
        title = "Visibility raster",
        description = "Counts the observers who see each cell centre, or measures how they are seen from there.",
        family = Family.VISIBILITY,
        basics = {"dem", "measure", "observerHeight", "targetHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "cumulative,zvi,ztv",
        split = Split.OBSERVED_CELLS,
        example = {
            Definition.SAMPLE_DEM,
            "observers" + Definition.SAMPLE_POINTS,
            "observerHeight=30",
            "result=count.tif"
        })
@Output(
        kind = DataKind.RASTER,
        label = "Visibility",
        unit = {"observers", "m", "°", "share"},
        style = Style.RAMP,
        picture = Picture.CELLS,
        help = "The measure on the DEM's grid. Out of range or view is -1, and voids are nodata, -9999.")
@Output(
        name = "zones",
        label = "Zones",
        field = "area",
        unit = "m²",
        style = Style.CLASSES,
        styleField = "groups",
        help = "Polygons of the cells, by which groups of observers see them.")
public final class VisibilityRasterProcess {

    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Observers", required = true, shapes = "point|line", onePlace = "An observer")
                    @Help(SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Input(
                            label = "Measure",
                            preset = "count",
                            choices = "count|heightNeeded|nearest|verticalAngle|horizontalAngle|probability")
                    @Help(
                            "What each cell holds: the number of observers who see it, the height above it at which one does, the distance to the nearest of them, the vertical or horizontal angle that they span, or the probability that one sees it.")
                    String measure,
            @Input(label = "Crop to the range")
                    @Help(
                            "Whether to cover only what `maxDistance` reaches. Default: for DEMs of over 50 million cells.")
                    @Nullable
                    Boolean crop,
            CellInputs cell,
            TargetInputs target,
            SightInputs sight,
            StudyInputs study,
            Run run) {
        study.check(measure);
        run.unit(
                switch (measure) {
                    case "count" -> "observers";
                    case "heightNeeded", "nearest" -> "m";
                    case "probability" -> "share";
                    default -> "°";
                });
        if (measure.equals("heightNeeded") && !target.equals(TargetInputs.GROUND)) {
            throw new BadInputException(
                    "The `measure` heightNeeded is the target's height, so it takes no `targetHeight`.");
        }
        Layer eyes = new Layer("observers", observers);
        TerrainSource source = terrain.open(run).needing(ObservedCells.bytesPerCell(measure, eyes.size()));
        CellLayout whole = source.layout(null, cell.cellSize());
        boolean cropped = Objects.requireNonNullElse(crop, whole.isHuge());
        run.used("crop", cropped);
        Scene scene = Scene.of(
                source,
                eyes,
                sight,
                target,
                Scene.Needs.cells(cropped ? new Envelope() : source.frame().metricBounds()),
                run);
        ObservedCells observed = ObservedCells.of(scene, cell.cellSize());
        SimpleFeatureCollection zones = SightZones.of(observed, study.groupField());
        return run.finish(
                run.step("visibility", 1, progress -> observed.measure(measure, study, run, progress)),
                Map.of("zones", zones));
    }
}
