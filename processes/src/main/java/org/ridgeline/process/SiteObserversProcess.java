package org.ridgeline.process;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.SiteColumns;
import org.ridgeline.process.sky.BestViews;
import org.ridgeline.process.sky.CellGrid;
import org.ridgeline.process.sky.SkyInputs;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.ObservedCells;
import org.ridgeline.process.visibility.Observer;
import org.ridgeline.process.visibility.Scene;
import org.ridgeline.process.visibility.SightInputs;
import org.ridgeline.process.visibility.StudyArea;
import org.ridgeline.process.visibility.TargetInputs;

/** Chooses the sites that together see most of an area. */
@DescribeProcess(
        title = "Site observers",
        description = "Chooses the sites that see most of an area, or the fewest that reach a coverage.")
@Guide(
        family = Family.VISIBILITY,
        basics = {"dem", "candidates", "area", "count", "coverage", "observerHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "count=3", "observerHeight=30", "maxDistance=5000", "result=sites.gpkg"})
public final class SiteObserversProcess {
    private static final int PEAKS = 400;

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description =
                        "The chosen points by rank, with the share of the area that each adds and the share seen so far."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "seen",
                type = GridCoverage2D.class,
                description = "How many of the chosen see each cell.")
    })
    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Label("Candidate sites")
                    @DescribeParameter(
                            name = "candidates",
                            min = 0,
                            description = "Points to choose from. Default: about 400 peaks spread over the area.")
                    @Nullable
                    SimpleFeatureCollection candidates,
            @Label("Default candidates")
                    @DescribeParameter(
                            name = "candidatesBy",
                            defaultValue = "peaks",
                            meta = Inputs.ONE_OF + "peaks|views",
                            description =
                                    "With no `candidates`, each part of the area offers its peak, or the point with the largest total viewshed.")
                    String candidatesBy,
            @Label("Area to be seen")
                    @DescribeParameter(
                            name = "area",
                            min = 0,
                            description = "Polygons to be seen. Default: the whole terrain.")
                    @Nullable
                    SimpleFeatureCollection area,
            @Label("Number of sites")
                    @DescribeParameter(name = "count", min = 0, minValue = 1, description = "The most sites to choose.")
                    @Nullable
                    Integer count,
            @Label("Share to be seen")
                    @DescribeParameter(
                            name = "coverage",
                            min = 0,
                            minValue = 1e-9,
                            maxValue = 1,
                            description = "Stop when this share of the area is seen, such as 0.8.")
                    @Nullable
                    Double coverage,
            CellInputs cell,
            TargetInputs target,
            SightInputs sight,
            KeepInputs keep,
            Run run) {
        if (count == null && coverage == null) {
            throw new BadInputException("Give `count`, `coverage` or both.");
        }
        boolean byViews = candidatesBy.equals("views");
        if (byViews && candidates != null) {
            throw new BadInputException("`candidatesBy` chooses candidates, so it does not go with `candidates`.");
        }
        TerrainSource source = terrain.open(run).needing(2 * ObservedCells.BYTES_PER_CELL);
        StudyArea study = new StudyArea(area == null ? null : new Layer("area", area), source.frame(), run);
        SimpleFeatureCollection offered = byViews
                ? BestViews.of(
                        new CellGrid(
                                new SkyInputs(terrain, sight.surroundings(), sight.curvature(), sight.refraction()),
                                source,
                                source.layout(null, cell.cellSize())),
                        study,
                        sight,
                        target,
                        PEAKS,
                        run)
                : candidates != null ? candidates : study.peaks(source, cell.cellSize(), PEAKS);
        Layer sites = keep.layer("candidates", offered);
        ObservedCells observed = ObservedCells.of(
                Scene.of(source, sites, sight, target, Scene.Needs.cells(study.bounds()), run), cell.cellSize());
        BitSet cells = study.cellsOf(observed.layout(), observed.cells());
        int size = cells.cardinality();
        int enough = coverage == null ? size : (int) Math.ceil(coverage * size);
        List<RasterObserver> all = observed.all();
        List<ObserverSiting.Choice> chosen = run.step(
                "siting",
                0.95,
                progress -> ObserverSiting.choose(
                        observed.cells(),
                        cells,
                        all,
                        Objects.requireNonNullElse(count, Integer.MAX_VALUE),
                        enough,
                        progress));
        int covered = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1).covered();
        if (coverage != null ? covered < enough : count != null && chosen.size() < count) {
            run.warn(chosen.size() + " sites see " + Numbers.text(Math.floor(1000.0 * covered / size) / 10)
                    + "% of the area. "
                    + (count != null && chosen.size() == count
                            ? "`count` allows no more."
                            : "No other candidate adds to that."));
        }
        run.report("areaCells", size);
        run.report("chosen", chosen.size());
        run.report("covered", (double) covered / size);
        GridCoverage2D seen = run.step(
                "seen",
                1,
                progress -> observed.count(
                        chosen.stream()
                                .map(choice -> all.get(choice.candidate()))
                                .toList(),
                        progress));
        return run.finish(tabulate(observed.scene(), chosen, size), Map.of("seen", seen));
    }

    private static SimpleFeatureCollection tabulate(Scene scene, List<ObserverSiting.Choice> chosen, double size) {
        SiteColumns names = scene.columns();
        ResultTable table = ResultTable.flat("sites", Point.class, scene.frame().crs())
                .field("rank", Integer.class)
                .field("gain", Double.class)
                .field("covered", Double.class);
        return names.declare(table, "observer").of(chosen.size(), i -> {
            Observer observer = scene.observers().get(chosen.get(i).candidate());
            Point point = Shapes.FACTORY.createPoint(scene.frame()
                    .toSource()
                    .map(observer.viewpoint().x(), observer.viewpoint().y()));
            return names.insert(
                    observer.site(),
                    4,
                    ResultTable.row(
                            point,
                            i + 1,
                            chosen.get(i).gain() / size,
                            chosen.get(i).covered() / size));
        });
    }
}
