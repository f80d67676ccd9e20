package org.ridgeline.process.geodesic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.LineCosts;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.mesh.Cuts;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.process.definition.Choices;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.TerrainSource;

/** The cost of travel that a request asks for: what it needs of the ground, and what it is on that ground. */
public final class Travel {
    /** A TIN's edges are split to this many times a friction raster's detail. Most are then far shorter. */
    private static final double DETAILS_PER_EDGE = 3;

    private final TravelInputs inputs;
    private final String model;
    private final TerrainSource source;
    private final FrictionRaster raster;
    private final CostShapes areas;
    private final CostShapes crossings;
    private final CostShapes trails;
    private final List<Geometry> exposed = new ArrayList<>();
    private double penalty = 1;

    public Travel(TravelInputs inputs, String model, TerrainSource source, Run run) {
        Frame frame = source.frame();
        this.inputs = inputs;
        this.model = model;
        this.source = source;
        run.unit(model.equals("distance") ? "m" : model.equals("minetti") ? "J/kg" : "s");
        raster = inputs.friction() == null ? FrictionRaster.NONE : FrictionRaster.read(inputs.friction(), frame, run);
        areas = CostShapes.read(
                CostShapes.Kind.FRICTION_AREA, inputs.frictionAreas(), inputs.frictionField(), frame, run);
        crossings = CostShapes.read(CostShapes.Kind.CROSSING, inputs.crossings(), inputs.crossingField(), frame, run);
        trails = CostShapes.read(CostShapes.Kind.TRAIL, inputs.trails(), inputs.trailField(), frame, run);
    }

    /** Multiplies the cost where a walker would be seen. */
    void penalise(List<? extends Geometry> seen, double factor) {
        exposed.addAll(seen);
        penalty = factor;
    }

    /** No metre in plan costs less. */
    public double leastPerMetre() {
        return cost(Friction.NONE, LineCosts.NONE).leastPerMetre()
                * Math.min(trails.least(), raster.friction().least() * areas.least());
    }

    /** What a search needs of a part of the frame, with a TIN's edges so long at most, and so many times finer than usual. */
    public GroundInputs.Needs needs(@Nullable Envelope part, double longestEdge, int finer, double bytesPerVertex) {
        Cuts cuts = new Cuts(
                List.of(),
                Stream.concat(areas.shapes().stream(), exposed.stream()).toList(),
                crossings.shapes(),
                trails.shapes(),
                gradient(inputs.maxGroundSlope()));
        double ratio = source.isGrid() ? source.layout(null, null).cellSize(source.frame()) / raster.detail() : 1;
        return new GroundInputs.Needs(
                part,
                Math.min(longestEdge, DETAILS_PER_EDGE * raster.detail()) / finer,
                finer * (int) Math.max(1, Math.min(Short.MAX_VALUE, Math.round(ratio))),
                cuts,
                bytesPerVertex,
                true);
    }

    /** Opens the ground, with this cost on it. */
    public WalkableGround open(GroundInputs terrain, GroundInputs.Needs needs, Run run) {
        WalkableGround ground = terrain.open(source, needs, run);
        return ground.withTravel(cost(ground.cutting()));
    }

    private TravelCost cost(@Nullable MeshCutter cutting) {
        if (cutting == null
                || areas.shapes().isEmpty()
                        && exposed.isEmpty()
                        && !cutting.mesh().hasLines()) {
            return cost(raster.friction(), LineCosts.NONE);
        }
        BitSet seen = new BitSet();
        cutting.forEachInside(exposed, (view, triangle) -> seen.set(triangle));
        double[] factors = filled(cutting.mesh().triangleLimit(), 1);
        cutting.forEachInside(
                areas.shapes(),
                (area, triangle) -> factors[triangle] = areas.values().get(area));
        seen.stream().forEach(triangle -> factors[triangle] *= penalty);
        cutting.steepTriangles().forEach(triangle -> factors[triangle] = Double.POSITIVE_INFINITY);

        double[] tolls = new double[crossings.shapes().isEmpty() ? 0 : 3 * factors.length];
        cutting.forEachAlong(
                crossings.shapes(), (line, h) -> tolls[h] += crossings.values().get(line));
        double[] along = filled(trails.shapes().isEmpty() ? 0 : 3 * factors.length, Double.POSITIVE_INFINITY);
        cutting.forEachAlong(
                trails.shapes(),
                (line, h) ->
                        along[h] = Math.min(along[h], trails.values().get(line) * (seen.get(h / 3) ? penalty : 1)));
        return cost(Friction.product(raster.friction(), Friction.ofTriangles(factors)), new LineCosts(tolls, along));
    }

    private TravelCost cost(Friction friction, LineCosts lines) {
        return new TravelCost(Choices.of(CostModel.class, model), gradient(inputs.maxSlope()), friction, lines);
    }

    private static double gradient(@Nullable Double degrees) {
        return degrees == null ? Double.POSITIVE_INFINITY : Math.tan(Math.toRadians(degrees));
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}
