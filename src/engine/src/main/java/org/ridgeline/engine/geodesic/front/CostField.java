package org.ridgeline.engine.geodesic.front;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;

/** Distances or costs at the vertices of a mesh and at the targets of a query. They are infinite where there is no way. */
public record CostField(WalkableMesh mesh, IntToDoubleFunction vertices, IntToDoubleFunction targets) {
    public double atVertex(int vertex) {
        return vertices.applyAsDouble(vertex);
    }

    public double atTarget(int target) {
        return targets.applyAsDouble(target);
    }

    /** A function of this field and another, over the same mesh and targets. */
    public CostField with(CostField other, DoubleBinaryOperator function) {
        return new CostField(
                mesh,
                vertex -> function.applyAsDouble(atVertex(vertex), other.atVertex(vertex)),
                target -> function.applyAsDouble(atTarget(target), other.atTarget(target)));
    }
}
