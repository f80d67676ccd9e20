package org.ridgeline.process;

import java.util.Map;
import java.util.Objects;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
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
@DescribeProcess(
        title = "Visibility raster",
        description = "Counts the observers who see each cell centre, or measures how they are seen from there.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "measure", "observerHeight", "targetHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "observers" + Guide.SAMPLE_POINTS, "observerHeight=30", "result=count.tif"})
public final class VisibilityRasterProcess {

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = GridCoverage2D.class,
                description =
                        "The measure on the DEM's grid. Out of range or view is -1, and voids are nodata, -9999."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "zones",
                type = SimpleFeatureCollection.class,
                description = "Polygons of the cells, by which groups of observers see them.")
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Label("Observers") @DescribeParameter(name = "observers", description = SightInputs.OBSERVERS)
                    SimpleFeatureCollection observers,
            @Label("Measure")
                    @DescribeParameter(
                            name = "measure",
                            defaultValue = "count",
                            meta = Inputs.ONE_OF
                                    + "count|heightNeeded|nearest|verticalAngle|horizontalAngle|probability",
                            description =
                                    "How many see the cell; the metres above it from which one does; the metres to the nearest seen; the degrees that one mast, or all, span from there; or the chance that one sees it.")
                    String measure,
            @Label("Crop to the range")
                    @DescribeParameter(
                            name = "crop",
                            min = 0,
                            description =
                                    "Whether to cover only what `maxDistance` reaches. Default: for DEMs of over 50 million cells.")
                    @Nullable
                    Boolean crop,
            CellInputs cell,
            TargetInputs target,
            SightInputs sight,
            StudyInputs study,
            Run run) {
        study.check(measure);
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
