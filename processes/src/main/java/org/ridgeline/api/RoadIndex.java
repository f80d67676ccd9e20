package org.ridgeline.api;

import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.process.routing.PreparedRoads;
import org.ridgeline.process.routing.PreparedRoadsBuilder;
import org.ridgeline.process.routing.RoadInputs;
import org.ridgeline.process.workspace.Prepared;

/** A network that is prepared once, in memory, and asked many times. */
public final class RoadIndex {
    final Prepared<PreparedRoads> data;

    private RoadIndex(PreparedRoads data) {
        this.data = new Prepared.Held<>(data);
    }

    /** The index that a request would prepare. Nothing is stored. */
    public static RoadIndex of(PrepareRouting request) {
        return new RoadIndex(request.open(
                RoadInputs.class,
                (inputs, run) -> run.step(
                        "prepare",
                        1,
                        progress -> PreparedRoadsBuilder.build(
                                inputs, inputs.methodOr(RoutingMethod.CCH), run.cluster(), progress))));
    }
}
