package org.ridgeline.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.routing.trips.Snapper;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.query.RequestInputs;
import org.ridgeline.process.routing.query.ServiceAreas;
import org.ridgeline.process.routing.query.SnappedPoint;
import org.ridgeline.process.routing.query.TripInputs;
import org.ridgeline.process.sites.KeepInputs;

/** What can be reached on a network within some costs. */
@DescribeProcess(
        title = "Service area",
        description = "Finds the roads, and the area round them, that can be reached within some costs.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "index", "profile", "speedField", "onewayField", "direction", "overlap", "rings"},
        alternatives = {RoadInputs.ALTERNATIVES},
        example = {Guide.SAMPLE_ROADS, "sources" + Guide.SAMPLE_POINTS, "limits=2000,5000", "result=areas.gpkg"})
public final class ServiceAreaProcess {
    private static final int MAX_LIMITS = 100;

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description =
                        "A polygon per source and limit, which holds its reached roads and no others, and without `rings` the polygons of the lower limits."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "lines",
                type = SimpleFeatureCollection.class,
                description = "Per source and limit, the reached roads, cut exactly at the limits.")
    })
    public Map<String, Object> execute(
            RequestInputs request,
            @Label("Sources") @DescribeParameter(name = "sources", description = "Points or polygons to start from.")
                    SimpleFeatureCollection sources,
            @Label("Cost limits")
                    @DescribeParameter(
                            name = "limits",
                            description = "Costs, with commas between them, such as 300,600.")
                    String limits,
            @Label(value = "Widest gap between roads", unit = "m")
                    @DescribeParameter(
                            name = "gap",
                            defaultValue = "200",
                            minValue = 0.01,
                            description =
                                    "The polygons span the ground between roads that are up to this many metres apart.")
                    Double gap,
            @Label("Direction of travel")
                    @DescribeParameter(
                            name = "direction",
                            defaultValue = "from",
                            meta = TripInputs.DIRECTIONS,
                            description = "Whether trips run from the sources, or to them.")
                    String direction,
            @Label("Where areas overlap")
                    @DescribeParameter(
                            name = "overlap",
                            defaultValue = "allow",
                            meta = Inputs.ONE_OF + "allow|split",
                            description = "Whether areas may overlap, or each place goes to its cheapest source.")
                    String overlap,
            @Label("Rings")
                    @DescribeParameter(
                            name = "rings",
                            defaultValue = "false",
                            description = "Whether each limit leaves out what is within the one below it.")
                    Boolean rings,
            KeepInputs keep,
            Run run) {
        Layer layer = keep.layer("sources", sources);
        double[] costs = parse(limits);
        PreparedRoads roads = request.open(run);
        boolean forwards = direction.equals("from");
        List<SnappedPoint> points =
                request.snap(layer, "Source", forwards ? Snapper.Role.LEAVE : Snapper.Role.ARRIVE, roads, run);
        ServiceAreas.Settings settings =
                new ServiceAreas.Settings(costs, gap, forwards, overlap.equals("split"), rings);
        ServiceAreas areas =
                run.step("areas", 1, progress -> new ServiceAreas(roads, layer, points, settings, progress));
        areas.report(run);
        return run.finish(areas.polygons(), Map.of("lines", areas.lines()));
    }

    private static double[] parse(String limits) {
        double[] costs = Arrays.stream(limits.strip().split("[,;\\s]+", 0))
                .mapToDouble(Numbers::parse)
                .sorted()
                .distinct()
                .toArray();
        if (costs.length == 0
                || costs.length > MAX_LIMITS
                || !Arrays.stream(costs).allMatch(cost -> cost > 0 && Double.isFinite(cost))) {
            throw new BadInputException(
                    "`limits` must be 1 to " + MAX_LIMITS + " numbers above 0, such as 300,600, not " + limits + ".");
        }
        return costs;
    }
}
