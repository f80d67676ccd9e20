package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Definition.Split;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Limit;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.query.CostMatrix;
import org.ridgeline.process.routing.query.MatrixRows;
import org.ridgeline.process.routing.query.NearestTargets;
import org.ridgeline.process.routing.query.RequestInputs;
import org.ridgeline.process.routing.query.TripEnds;
import org.ridgeline.process.routing.query.TripInputs;
import org.ridgeline.process.routing.query.TripPairs;
import org.ridgeline.process.sites.KeepInputs;

/** The cost on a network from every source to every target. */
@Definition(
        title = "Distance matrix",
        description = "Finds the cost on a road network from every source to every target.",
        family = Family.ROUTING,
        basics = {"network", "index", "profile", "speedField", "onewayField", "nearest"},
        alternatives = {RoadInputs.ALTERNATIVES},
        keywords = "od,origin,destination",
        split = Split.SOURCES,
        example = {
            Definition.SAMPLE_ROADS,
            "sources" + Definition.SAMPLE_POINTS,
            "targets" + Definition.SAMPLE_POINTS,
            "result=matrix.csv"
        })
@Output(
        kind = DataKind.TABLE,
        label = "Distance matrix",
        field = "cost",
        unit = {"s", "m", "J/kg", Output.USERS_UNIT},
        picture = Picture.NEAREST,
        help = "A row per pair, with its cost and no geometry.")
public final class DistanceMatrixProcess {
    public Map<String, Object> execute(
            RequestInputs request,
            @Input(label = "Sources", required = true, shapes = "point|line|polygon", onePlace = "A source")
                    @Help("Points or polygons to start from.")
                    SimpleFeatureCollection sources,
            @Input(label = "Targets", required = true, shapes = "point|line|polygon", onePlace = "A target")
                    @Help("Points or polygons to go to.")
                    SimpleFeatureCollection targets,
            TripInputs trips,
            @Input(label = "Lengths and snap distances", preset = "false")
                    @Help(
                            "Whether each row also has its length, and how far its ends are from the roads, in metres. It takes longer.")
                    Boolean details,
            KeepInputs keep,
            Run run) {
        Layer sourceLayer = keep.layer("sources", sources, targets);
        Layer targetLayer = keep.layer("targets", targets, sources);
        PreparedRoads roads = request.open(run);
        TripEnds ends = trips.snap(request, sourceLayer, targetLayer, roads, run);
        Integer nearest = trips.nearest();
        TripPairs.Measured pairs = run.step(
                "matrix",
                1,
                progress -> nearest == null
                        ? new CostMatrix(roads.roads(), ends, details).load(0, progress)
                        : NearestTargets.find(roads.roads(), ends, nearest, details, Limit.MATRIX_PAIRS, progress));
        run.report("pairs", pairs.count());
        return run.finish(MatrixRows.of(roads, ends, pairs, details));
    }
}
