package org.ridgeline.process;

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
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.SteinerSearch;
import org.ridgeline.engine.geodesic.front.CellDistances;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.frame.Lattice;
import org.ridgeline.process.geodesic.DistanceRaster;
import org.ridgeline.process.geodesic.Frictions;
import org.ridgeline.process.geodesic.GroundInputs;
import org.ridgeline.process.geodesic.MethodInputs;
import org.ridgeline.process.geodesic.PathEnd;
import org.ridgeline.process.geodesic.TravelInputs;
import org.ridgeline.process.geodesic.WalkableGround;
import org.ridgeline.process.sites.Site;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.visibility.ObservedCells;

/** The distance, or the cost of walking, from the nearest source to every cell. */
@DescribeProcess(
        title = "Geodesic distance",
        description =
                "Finds the distance over the surface, or the walking time, from the nearest source to every cell.")
@Guide(
        family = Family.GEODESIC,
        basics = {"dem", "model", "maxDistance", "interval", "barriers"},
        alternatives = {TerrainInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_DEM, "sources=-84.25,36.6", "maxDistance=5000", "result=distance.tif"})
public final class GeodesicDistanceProcess {
    /** On a TIN, edges are split to this many cells, as isolines are straight within a triangle. */
    private static final double CELLS_PER_EDGE = 4;

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = GridCoverage2D.class,
                description = "Metres, or the model's cost, on the DEM's grid. What is not reached is nodata, -9999."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "isolines",
                type = SimpleFeatureCollection.class,
                description = "3D lines at each multiple of the interval.")
    })
    public Map<String, Object> execute(
            GroundInputs terrain,
            @Label("Sources")
                    @DescribeParameter(
                            name = "sources",
                            description = "Points to start from. A line stands for points along it.")
                    SimpleFeatureCollection sources,
            @Label("Greatest distance or cost")
                    @DescribeParameter(
                            name = "maxDistance",
                            min = 0,
                            minValue = 0,
                            description = "Stop at this distance, or at this cost in the model's unit.")
                    @Nullable
                    Double maxDistance,
            MethodInputs methods,
            @Label("Cost model")
                    @DescribeParameter(
                            name = "model",
                            defaultValue = "distance",
                            meta = TravelInputs.MODELS,
                            description = TravelInputs.MODEL)
                    String model,
            @Label("Step between isolines")
                    @DescribeParameter(
                            name = "interval",
                            min = 0,
                            minValue = 1e-6,
                            description = "The step between isolines. Default: a round number that gives about ten.")
                    @Nullable
                    Double interval,
            TravelInputs costs,
            @Label(value = "Spacing along lines", unit = "m")
                    @DescribeParameter(
                            name = "spacing",
                            defaultValue = "10",
                            minValue = 0.001,
                            description = "The most metres between the points that stand for a line.")
                    Double spacing,
            @Label(value = "Cell size over a TIN", unit = "m")
                    @DescribeParameter(
                            name = "cellSize",
                            min = 0,
                            minValue = 0.001,
                            description = ObservedCells.CELL_SIZE)
                    @Nullable
                    Double cellSize,
            Run run) {
        boolean isLength = model.equals("distance") && !costs.isGiven();
        if (!isLength && methods.method() != null) {
            throw new BadInputException(
                    "`method` is for plain distance. A `model`, friction and `maxSlope` have `steinerPoints` instead.");
        }
        TerrainSource source = terrain.terrain().open(run);
        Frame frame = source.frame();
        Layer layer = new Layer("sources", sources);
        List<Site> sites = Site.read(layer, frame, spacing, run);
        Frictions frictions = new Frictions(costs, frame, run);
        double limit = Objects.requireNonNullElse(maxDistance, Double.POSITIVE_INFINITY);
        Lattice whole = source.lattice(null, cellSize);
        Envelope needed = whole.isHuge()
                ? WalkableGround.around(
                        sites, limit / (costs.travel(model, Friction.NONE).leastPerMetre() * frictions.least()), frame)
                : null;
        GeodesicMethod method = isLength ? methods.choice(run) : null;
        double longestEdge = method == GeodesicMethod.DIJKSTRA
                ? Double.POSITIVE_INFINITY
                : Math.min(
                        frictions.longestEdge(),
                        CELLS_PER_EDGE * Math.sqrt(frame.metricBounds().getArea() / whole.columns() / whole.rows()));
        WalkableGround ground = terrain.open(
                source,
                new GroundInputs.Needs(
                        needed,
                        longestEdge,
                        frictions.zones(),
                        method != null ? method.bytesPerVertex() : SteinerSearch.bytesPerVertex(costs.steinerPoints())),
                run);
        Lattice lattice = ground.isStreamed() ? whole : source.lattice(needed, cellSize);

        WalkableMesh mesh = ground.meshes().get();
        MeshPoints starts = new MeshPoints(mesh);
        List<PathEnd> ends = ground.place(layer, sites, "Source", run);
        ends.forEach(end -> end.addTo(starts));
        if (starts.size() == 0) {
            throw new BadInputException(
                    "No feature of `sources` can be used: each is off the terrain, on a void or in a barrier.");
        }
        CellDistances cells = new CellDistances(mesh, lattice.columns(), lattice.rows(), lattice.placement(frame));
        FrontQuery query =
                FrontQuery.toAllVertices(starts).withTargets(cells.targets()).within(limit);
        Front front = run.step(
                "distances",
                0.95,
                progress -> method != null
                        ? method.solve(query, progress)
                        : SteinerSearch.solve(
                                query, costs.travel(model, frictions.on(ground)), costs.steinerPoints(), progress));

        ground.report(mesh.streaming(), run);
        DistanceRaster raster = new DistanceRaster(front, cells, lattice, frame, limit);
        run.report("farthest", raster.farthest());
        return run.finish(
                raster.coverage(isLength ? "distance" : "cost"), Map.of("isolines", raster.isolines(interval, run)));
    }
}
