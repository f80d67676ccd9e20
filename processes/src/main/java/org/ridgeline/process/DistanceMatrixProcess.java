package org.ridgeline.process;

import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.ridgeline.process.binding.Limit;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.Pairing;
import org.ridgeline.process.features.Table;
import org.ridgeline.process.network.CostMatrix;
import org.ridgeline.process.network.Halt;
import org.ridgeline.process.network.RequestInputs;
import org.ridgeline.process.network.RoadMap;
import org.ridgeline.process.terrain.PairColumns;

/** The cost on a network from every source to every target. */
@DescribeProcess(
        title = "Distance matrix",
        description = "Finds the cost on a road network from every source to every target.")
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
            @DescribeParameter(name = "sources", description = "Points to start from.") SimpleFeatureCollection sources,
            @DescribeParameter(name = "targets", description = "Points to go to.") SimpleFeatureCollection targets,
            Run run) {
        RoadMap roads = request.open(run);
        List<Halt> from = request.snap(new Layer("sources", sources), "Source", roads, run);
        List<Halt> to = request.snap(new Layer("targets", targets), "Target", roads, run);
        Pairing pairs = Pairing.of("all", "sources", from.size(), to.size(), Limit.MATRIX_PAIRS);
        CostMatrix matrix = run.step("matrix", 1, progress -> new CostMatrix(roads, from, to).load(0, progress));
        run.report("pairs", pairs.count());
        PairColumns names = new PairColumns("source", Halt.sites(from), Halt.sites(to));
        Table table = names.declare(
                Table.withoutShapes("distance_matrix", roads.frame().crs()));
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
