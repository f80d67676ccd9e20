package org.ridgeline.process;

import java.util.List;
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
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.CostMatrix;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.RequestInputs;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.routing.SnappedPoint;
import org.ridgeline.process.sites.KeepInputs;
import org.ridgeline.process.sites.PairColumns;
import org.ridgeline.process.sites.Pairing;

/** The cost on a network from every source to every target. */
@DescribeProcess(
        title = "Distance matrix",
        description = "Finds the cost on a road network from every source to every target.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "index", "speedField", "onewayField"},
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
            @Label("Sources") @DescribeParameter(name = "sources", description = "Points to start from.")
                    SimpleFeatureCollection sources,
            @Label("Targets") @DescribeParameter(name = "targets", description = "Points to go to.")
                    SimpleFeatureCollection targets,
            KeepInputs keep,
            Run run) {
        Layer sourceLayer = keep.layer("sources", sources, targets);
        Layer targetLayer = keep.layer("targets", targets, sources);
        PreparedRoads roads = request.open(run);
        List<SnappedPoint> from = request.snap(sourceLayer, "Source", roads, run);
        List<SnappedPoint> to = request.snap(targetLayer, "Target", roads, run);
        Pairing pairs = Pairing.of("all", "sources", from.size(), to.size(), Limit.MATRIX_PAIRS);
        CostMatrix matrix = run.step("matrix", 1, progress -> new CostMatrix(roads, from, to).load(0, progress));
        run.report("pairs", pairs.count());
        PairColumns names = new PairColumns(
                "source", SnappedPoint.columns(sourceLayer, from), SnappedPoint.columns(targetLayer, to));
        ResultTable table = names.declare(
                ResultTable.withoutShapes("distance_matrix", roads.frame().crs()));
        return run.finish(table.field("cost", Double.class)
                .field("status", String.class)
                .of(
                        pairs.count(),
                        pair -> names.insert(
                                from.get(pairs.first(pair)).site(),
                                to.get(pairs.second(pair)).site(),
                                matrix.row(pairs.first(pair), pairs.second(pair)))));
    }
}
