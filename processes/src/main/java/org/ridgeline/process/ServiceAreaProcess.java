package org.ridgeline.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.routing.trips.Snapper;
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
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.query.RequestInputs;
import org.ridgeline.process.routing.query.ServiceAreas;
import org.ridgeline.process.routing.query.SnappedPoint;
import org.ridgeline.process.routing.query.TripInputs;
import org.ridgeline.process.sites.KeepInputs;

/** What can be reached on a network within some costs. */
@Definition(
        title = "Service area",
        description = "Finds the roads, and the area round them, that can be reached within some costs.",
        family = Family.ROUTING,
        isLive = true,
        basics = {"network", "index", "profile", "speedField", "onewayField", "direction", "overlap", "rings"},
        alternatives = {RoadInputs.ALTERNATIVES},
        keywords = "isochrone,catchment",
        example = {
            Definition.SAMPLE_ROADS,
            "sources" + Definition.SAMPLE_POINTS,
            "limits=2000,5000",
            "result=areas.gpkg"
        })
@Output(
        label = "Service areas",
        field = "limit",
        unit = {"s", "m", "J/kg", Output.USERS_UNIT},
        style = Style.BANDS,
        styleField = "source",
        picture = Picture.REACH,
        help =
                "A polygon per source and limit, which holds its reached roads and no others, and without `rings` the polygons of the lower limits.")
@Output(
        name = "lines",
        label = "Reached roads",
        field = "limit",
        unit = {"s", "m", "J/kg", Output.USERS_UNIT},
        style = Style.BANDS,
        styleField = "source",
        picture = Picture.LINES,
        help = "Per source and limit, the reached roads, cut exactly at the limits.")
public final class ServiceAreaProcess {
    private static final int MAX_LIMITS = 100;

    public Map<String, Object> execute(
            RequestInputs request,
            @Input(label = "Sources", required = true, shapes = "point|line|polygon", onePlace = "A source")
                    @Help("Points or polygons to start from.")
                    SimpleFeatureCollection sources,
            @Input(label = "Cost limits", required = true) @Help("Costs, with commas between them, such as 300,600.")
                    String limits,
            @Input(label = "Widest gap between roads", unit = "m", preset = "200", min = 0.01)
                    @Help("The polygons span the ground between roads that are up to this many metres apart.")
                    Double gap,
            @Input(label = "Direction of travel", preset = "from", choices = TripInputs.DIRECTIONS)
                    @Help("Whether trips run from the sources, or to them.")
                    String direction,
            @Input(label = "Where areas overlap", preset = "allow", choices = "allow|split")
                    @Help("Whether areas may overlap, or each place goes to its cheapest source.")
                    String overlap,
            @Input(label = "Rings", preset = "false")
                    @Help("Whether each polygon leaves out the area of the next lower limit, and so is a ring.")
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
