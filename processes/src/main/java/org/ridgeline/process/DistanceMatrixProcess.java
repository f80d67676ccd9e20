package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Limit;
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
@DescribeProcess(
        title = "Distance matrix",
        description = "Finds the cost on a road network from every source to every target.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "index", "profile", "speedField", "onewayField", "nearest"},
        alternatives = {RoadInputs.ALTERNATIVES},
        example = {
            Guide.SAMPLE_ROADS,
            "sources" + Guide.SAMPLE_POINTS,
            "targets" + Guide.SAMPLE_POINTS,
            "result=matrix.csv"
        })
public final class DistanceMatrixProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "A row per pair, with its cost and no geometry."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            RequestInputs request,
            @Label("Sources") @DescribeParameter(name = "sources", description = "Points or polygons to start from.")
                    SimpleFeatureCollection sources,
            @Label("Targets") @DescribeParameter(name = "targets", description = "Points or polygons to go to.")
                    SimpleFeatureCollection targets,
            TripInputs trips,
            @Label("Lengths and snap distances")
                    @DescribeParameter(
                            name = "details",
                            defaultValue = "false",
                            description =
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
