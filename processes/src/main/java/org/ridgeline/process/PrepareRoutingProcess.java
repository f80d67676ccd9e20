package org.ridgeline.process;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.definition.Style;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.PreparedRoadsBuilder;
import org.ridgeline.process.routing.ProblemRows;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.workspace.Fingerprint;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.process.workspace.Store;
import org.ridgeline.process.workspace.Workspace;

/** Prepares a network once, for many queries. */
@Definition(
        title = "Prepare routing",
        description = "Builds an index of a road layer, from which routes take microseconds.",
        family = Family.ROUTING,
        basics = {"network", "profile", "costField", "speedField", "onewayField"},
        splitByPartsIf = "method=separator",
        example = {Definition.SAMPLE_ROADS, "result=roads.rix"})
@Output(kind = DataKind.INDEX, label = "Route index", help = "The index, by its name in the store.")
@Output(
        name = "problems",
        label = "Problems",
        field = "gap",
        unit = "m",
        style = Style.CLASSES,
        styleField = "problem",
        picture = Picture.PROBLEMS,
        help =
                "Points where the network may be broken: islands, one-way traps, and dangling ends with the gap to the next road.")
public final class PrepareRoutingProcess {
    public Map<String, Object> execute(
            RoadInputs roads,
            @Input(label = "Name in the store", isDestination = true, kind = DataKind.INDEX)
                    @Help(Store.NAME_HELP)
                    @Nullable
                    Prepared<PreparedRoads> name,
            Run run) {
        RoutingMethod method = roads.methodOr(RoutingMethod.CCH);
        Prepared<?> kept = name != null ? name : Prepared.inStore(DataKind.INDEX, "roads-" + Fingerprint.of(roads));
        PreparedRoads map = run.step(
                "prepare", 0.95, progress -> PreparedRoadsBuilder.build(roads, method, run.cluster(), progress));
        map.notes().tell(run);
        run.used("method", Choices.nameOf(method));
        run.report("bytes", run.step("write", 1, progress -> kept.save(map::write)));
        Workspace.current().worksOn(PreparedRoads.class, map);
        return run.finish(kept.name(), Map.of("problems", ProblemRows.of(map)));
    }
}
