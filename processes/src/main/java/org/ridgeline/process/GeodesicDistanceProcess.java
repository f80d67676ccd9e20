package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.front.CellDistances;
import org.ridgeline.engine.geodesic.front.CostField;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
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
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.geodesic.Contours;
import org.ridgeline.process.geodesic.DistanceRaster;
import org.ridgeline.process.geodesic.GroundInputs;
import org.ridgeline.process.geodesic.MethodInputs;
import org.ridgeline.process.geodesic.Place;
import org.ridgeline.process.geodesic.Sources;
import org.ridgeline.process.geodesic.Travel;
import org.ridgeline.process.geodesic.TravelInputs;
import org.ridgeline.process.geodesic.WalkableGround;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.terrain.CellInputs;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;

/** The distance, or the cost of walking, from the nearest source to every cell. */
@Definition(
        title = "Geodesic distance",
        description =
                "Finds the distance over the surface, or the walking time, from the nearest source to every cell.",
        family = Family.GEODESIC,
        basics = {"dem", "model", "maxDistance", "interval", "direction", "barriers"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        keywords = "isochrone,accumulated,surface",
        example = {Definition.SAMPLE_DEM, "sources=-84.25,36.6", "maxDistance=5000", "result=distance.tif"})
@Output(
        kind = DataKind.RASTER,
        label = "Distance or cost",
        unit = {"s", "m", "J/kg"},
        style = Style.RAMP,
        picture = Picture.CELLS,
        help = "Metres, or the model's cost, on the DEM's grid. What is not reached is nodata, -9999.")
@Output(
        name = "isolines",
        label = "Isolines",
        field = "level",
        unit = {"s", "m", "J/kg"},
        picture = Picture.LINES,
        help = "3D lines at each multiple of the interval.")
@Output(
        name = "zones",
        label = "Zones",
        field = "level",
        unit = {"s", "m", "J/kg"},
        style = Style.ZONES,
        styleField = "level",
        help = "A polygon of the ground between each two isolines.")
@Output(
        name = "catchments",
        label = "Catchments",
        field = "area",
        unit = "m²",
        style = Style.CLASSES,
        styleField = "source",
        picture = Picture.BORDERS,
        help = "A polygon per source, of the ground that is nearest to it.")
public final class GeodesicDistanceProcess {
    /** A front for lengths goes so many edges past the limit, so that the triangles across it have all their corners. */
    private static final double OVERRUN = 2;

    public Map<String, Object> execute(
            GroundInputs terrain,
            @Input(label = "Sources", required = true, shapes = "point|line|polygon", onePlace = "A source")
                    @Help("Points, lines or polygons to start from.")
                    SimpleFeatureCollection sources,
            KeepInputs keep,
            @Input(label = "Greatest distance or cost", min = 0)
                    @Help("Stop at this distance, or at this cost in the model's unit.")
                    @Nullable
                    Double maxDistance,
            MethodInputs methods,
            @Input(label = "Cost model", preset = "distance", choices = TravelInputs.MODELS) @Help(TravelInputs.MODEL)
                    String model,
            @Input(label = "Direction", preset = "from", choices = "from|to")
                    @Help("The cost of walking from the sources, or to them.")
                    String direction,
            @Input(label = "Step between isolines", min = 1e-6)
                    @Help("The step between isolines, and of zones. Default: a round number that gives about ten.")
                    @Nullable
                    Double interval,
            TravelInputs costs,
            @Input(label = "Spacing along lines", unit = "m", preset = "10", min = 0.001)
                    @Help("A line or a polygon's outline is taken as a row of points, at most this many metres apart.")
                    Double spacing,
            CellInputs cell,
            Run run) {
        boolean isLength = model.equals("distance") && !costs.isGiven();
        if (!isLength && methods.method() != null) {
            throw new BadInputException(
                    "`method` is for plain distance. A `model`, friction, lines and slopes have `steinerPoints` instead.");
        }
        TerrainSource source = costs.openTerrain(terrain.terrain(), run);
        Frame frame = source.frame();
        Layer layer = keep.layer("sources", sources);
        List<Place> places = Place.read(layer, frame, spacing, run);
        Travel travel = new Travel(costs, model, source, run);
        double limit = Objects.requireNonNullElse(maxDistance, Double.POSITIVE_INFINITY);
        CellLayout whole = source.layout(null, cell.cellSize());
        Envelope needed = whole.isHuge() ? Place.around(places, limit / travel.leastPerMetre(), frame) : null;
        GeodesicMethod method = isLength ? methods.choice(run) : null;
        double longestEdge = GroundInputs.longestEdge(whole, frame);
        WalkableGround ground = method == null
                ? travel.open(
                        terrain, travel.needs(needed, longestEdge, costs.finer(), CostMarching.BYTES_PER_VERTEX), run)
                : terrain.open(
                        source,
                        new GroundInputs.Needs(
                                needed,
                                method == GeodesicMethod.DIJKSTRA ? Double.POSITIVE_INFINITY : longestEdge,
                                method.bytesPerVertex()),
                        run);
        CellLayout layout = ground.isStreamed() ? whole : source.layout(needed, cell.cellSize());
        WalkableMesh mesh = ground.meshes().get();
        Sources starts = new Sources(ground.placeTogether(layer, places, run), mesh);
        CellDistances cells = new CellDistances(mesh, layout.columns(), layout.rows(), layout.placement(frame));
        FrontQuery query = starts.toAll(cells.targets());
        Front front = run.step(
                "distances",
                0.95,
                progress -> method != null
                        ? method.solve(query.within(limit + OVERRUN * longestEdge), progress)
                        : CostMarching.solve(
                                query.within(limit),
                                direction.equals("to") ? ground.cost().reversed() : ground.cost(),
                                progress));
        ground.report(mesh.streaming(), run);

        CostField field = starts.field(front);
        DistanceRaster raster = new DistanceRaster(field, cells, layout, limit);
        double farthest = raster.farthest();
        run.report("farthest", farthest);
        double cellSize = whole.cellSize(frame);
        if (source.isGrid()
                && Math.min(limit, Objects.requireNonNullElse(interval, limit)) < cellSize * travel.leastPerMetre()) {
            run.warn("`" + (interval != null && interval < limit ? "interval" : "maxDistance")
                    + "` spans less than a cell of the DEM, which is " + Numbers.metres(cellSize)
                    + " wide. Isolines and zones that hold no cell centre are missing.");
        }
        Contours contours = new Contours(field, frame, limit, farthest, interval, run);
        return run.finish(
                raster.coverage(isLength ? "distance" : "cost", frame),
                Map.of(
                        "isolines",
                        contours.isolines(),
                        "zones",
                        contours.zones(),
                        "catchments",
                        contours.catchments(layer, starts, front)));
    }
}
