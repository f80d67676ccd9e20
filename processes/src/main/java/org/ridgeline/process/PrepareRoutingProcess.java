package org.ridgeline.process;

import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.PreparedRoadsBuilder;
import org.ridgeline.process.routing.ProblemRows;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.store.Fingerprint;
import org.ridgeline.process.store.Store;

/** Prepares a network once, for many queries. */
@DescribeProcess(
        title = "Prepare routing",
        description = "Builds an index of a road layer, from which routes take microseconds.")
@Guide(
        family = Family.ROUTING,
        basics = {"network", "profile", "costField", "speedField", "onewayField"},
        example = {Guide.SAMPLE_ROADS, "result=roads.rix"})
public final class PrepareRoutingProcess {
    @DescribeResults({
        @DescribeResult(name = Run.RESULT, type = String.class, description = "The index, by its name in the store."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION),
        @DescribeResult(
                name = "problems",
                type = SimpleFeatureCollection.class,
                description =
                        "Points where the network may be broken: islands, one-way traps, and dangling ends with the gap to the next road.")
    })
    public Map<String, Object> execute(
            RoadInputs roads,
            @Label("Name in the store")
                    @DescribeParameter(name = Store.NAME, min = 0, description = Store.NAME_DESCRIPTION)
                    @Nullable
                    String name,
            Run run) {
        RoutingMethod method = roads.methodOr(RoutingMethod.CCH);
        String kept = Store.checked(name != null ? name : "roads-" + Fingerprint.of(roads));
        PreparedRoads map = run.step(
                "prepare", 0.95, progress -> PreparedRoadsBuilder.build(roads, method, run.cluster(), progress));
        map.notes().tell(run);
        run.used("method", Choices.nameOf(method));
        run.report(
                "bytes", run.step("write", 1, progress -> Store.save(kept, SectionFile.Kind.ROUTE_INDEX, map::write)));
        run.keep(PreparedRoads.class, map);
        return run.finish(kept, Map.of("problems", ProblemRows.of(map)));
    }
}
