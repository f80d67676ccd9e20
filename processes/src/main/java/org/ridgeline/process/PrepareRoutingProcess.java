package org.ridgeline.process;

import java.util.Map;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.process.binding.Choices;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.network.RoadInputs;
import org.ridgeline.process.network.RoadMap;
import org.ridgeline.process.network.RoadMapBuilder;
import org.ridgeline.process.store.Fingerprint;
import org.ridgeline.process.store.Store;

/** Prepares a network once, for many queries. */
@DescribeProcess(
        title = "Prepare routing",
        description = "Builds an index of a road layer, from which routes take microseconds.")
public final class PrepareRoutingProcess {
    @DescribeResults({
        @DescribeResult(name = Run.RESULT, type = String.class, description = "The index, by its name in the store."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            RoadInputs roads,
            @DescribeParameter(name = Store.NAME, min = 0, description = Store.NAME_DESCRIPTION) @Nullable String name,
            Run run) {
        RoutingMethod method = roads.methodOr(RoutingMethod.CCH);
        String kept = Store.checked(name != null ? name : "roads-" + Fingerprint.of(roads));
        RoadMap map =
                run.step("prepare", 0.95, progress -> RoadMapBuilder.build(roads, method, run.cluster(), progress));
        map.notes().tell(run);
        run.used("method", Choices.nameOf(method));
        run.report(
                "bytes", run.step("write", 1, progress -> Store.save(kept, SectionFile.Kind.ROUTE_INDEX, map::write)));
        return run.finish(kept);
    }
}
