package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.visibility.raster.AreaSamples;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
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
@Definition(
        title = "Site observers",
        description = "Chooses the sites that see most of an area, or the fewest that reach a coverage.",
        family = Family.VISIBILITY,
        basics = {"dem", "candidates", "area", "count", "coverage", "observerHeight", "maxDistance"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "tower,coverage,placement",
        example = {Definition.SAMPLE_DEM, "count=3", "observerHeight=30", "maxDistance=5000", "result=sites.gpkg"})
@Output(
        label = "Chosen sites",
        field = "covered",
        unit = "share",
        style = Style.CLASSES,
        styleField = "rank",
        picture = Picture.SHAPES,
        help = "The chosen points by rank, with the share of the area that each adds and the share seen so far.")
@Output(
        name = "seen",
        kind = DataKind.RASTER,
        label = "Times seen",
        unit = "observers",
        style = Style.RAMP,
        picture = Picture.CELLS,
        help = "How many of the chosen see each cell.")
public final class SiteObserversProcess {
    private static final int PEAKS = 400;

    public Map<String, Object> execute(
            TerrainInputs terrain,
            @Input(label = "Candidate sites", shapes = "point|line", onePlace = "A candidate site")
                    @Help("Points to choose from. Default: about 400 peaks spread over the area.")
                    @Nullable
                    SimpleFeatureCollection candidates,
            @Input(label = "Default candidates", preset = "peaks", choices = "peaks|views")
                    @Help(
                            "How candidates are found if none are given: the highest point in each part of the area, or the point there that sees most.")
                    String candidatesBy,
            @Input(label = "Area to be seen", shapes = "polygon")
                    @Help("Polygons to be seen. Default: the whole terrain.")
                    @Nullable
                    SimpleFeatureCollection area,
            @Input(label = "Number of sites", min = 1) @Help("The most sites to choose.") @Nullable Integer count,
            @Input(label = "Share to be seen", min = 1e-9, max = 1)
                    @Help("Stop when this share of the area is seen, such as 0.8.")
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
                                new SkyInputs(terrain, sight.surroundings(), sight.earth()),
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
        AreaSamples samples = study.sample(observed.layout(), observed.cells(), run);
        List<RasterObserver> all = observed.all();
        List<ObserverSiting.Choice> chosen = run.step(
                "siting",
                0.95,
                progress -> ObserverSiting.choose(
                        samples,
                        all,
                        Objects.requireNonNullElse(count, Integer.MAX_VALUE),
                        Objects.requireNonNullElse(coverage, 1.0),
                        progress));
        double covered = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1).covered();
        if (coverage != null
                ? chosen.stream().noneMatch(choice -> choice.reaches(coverage))
                : count != null && chosen.size() < count) {
            run.warn(chosen.size() + " sites see " + Numbers.text(Math.floor(1000 * covered) / 10)
                    + "% of the area. "
                    + (count != null && chosen.size() == count
                            ? "`count` allows no more."
                            : "No other candidate adds to that."));
        }
        run.report("areaCells", samples.cells().cardinality());
        run.report("area", samples.total());
        run.report("chosen", chosen.size());
        run.report("covered", covered);
        GridCoverage2D seen = run.step(
                "seen",
                1,
                progress -> observed.count(
                        chosen.stream()
                                .map(choice -> all.get(choice.candidate()))
                                .toList(),
                        progress));
        return run.finish(tabulate(observed.scene(), chosen), Map.of("seen", seen));
    }

    private static SimpleFeatureCollection tabulate(Scene scene, List<ObserverSiting.Choice> chosen) {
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
                            point, i + 1, chosen.get(i).gain(), chosen.get(i).covered()));
        });
    }
}
