package org.ridgeline.engine.geodesic.cost;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The cost of moving over a mesh: a model, a steepest slope, friction and lines.
 *
 * <p>Each model has a <em>best slope</em> up and one down, at which a metre of height costs least. A steeper step is
 * cheaper as a zigzag at that slope, so searches price it as one, and paths draw it. That leaves a cost
 * in which a straight line across a triangle is always best.
 */
public final class TravelCost {
    /** A zigzag is priced up to this share too high, so that long legs over the terrain win where they cost the same. */
    private static final double ZIGZAG_SURCHARGE = 0.004;

    /** A zigzag must save this share to be drawn, unless the slope is forbidden. It also stays this far under the limit. */
    private static final double WORTHWHILE = 0.001;

    private static final double SLOPE_STEP = 0.001;
    private static final double STEEPEST_TRIED = 2;
    private static final double STEEPEST_TABLED = 60;

    /** A cost that is not convex has a table for each of so many kinds of plane, each so much steeper than the last. */
    private static final int PLANES = 128;

    private static final double PLANE_STEP = 1.04;

    private final CostModel model;
    private final double steepest;
    private final Friction friction;
    private final LineCosts lines;
    private final double bestUp;
    private final double bestDown;
    private final double perMetreUp;
    private final double perMetreDown;
    private final double leastPerMetre;
    private final double leastFactor;

    /** 1, or -1 where the search runs against the walk. */
    private final int sense;

    private final SlopeCosts table;

    /** Spares searches the exponential in Tobler's function. */
    private final SlopeCosts prices;

    private final AtomicReferenceArray<@Nullable SlopeCosts> planes = new AtomicReferenceArray<>(PLANES);
    private final TravelCost reversed;

    /** The steepest slope is a rise over a run, and may be infinite. */
    public TravelCost(CostModel model, double steepest, Friction friction) {
        this(model, steepest, friction, LineCosts.NONE);
    }

    public TravelCost(CostModel model, double steepest, Friction friction, LineCosts lines) {
        this(model, steepest, friction, lines, null);
    }

    private TravelCost(
            CostModel model, double steepest, Friction friction, LineCosts lines, @Nullable TravelCost forwards) {
        sense = forwards == null ? 1 : -1;
        this.model = model;
        this.steepest = Math.min(steepest, model.range());
        this.friction = friction;
        this.lines = lines;
        leastFactor = Math.min(friction.least(), lines.leastFactor());
        bestUp = bestSlope(1);
        bestDown = bestSlope(-1);
        perMetreUp = modelCost(1 / bestUp, 1);
        perMetreDown = modelCost(1 / bestDown, -1);
        leastPerMetre = (1 - 2 * WORTHWHILE)
                * IntStream.rangeClosed(0, (int) (STEEPEST_TRIED / SLOPE_STEP))
                        .mapToDouble(step -> model.cost(1, -step * SLOPE_STEP))
                        .min()
                        .orElseThrow();
        double tabled = Math.min(STEEPEST_TABLED, 1.01 * Math.max(bestUp, bestDown));
        prices = new SlopeCosts(slope -> eased(1, slope, ZIGZAG_SURCHARGE), tabled);
        table = model.isConvex()
                ? new SlopeCosts(slope -> eased(1, slope, 0), tabled)
                : new SlopeCosts(slope -> model.leastCost(1, sense * slope), 1);
        reversed = forwards != null ? forwards : new TravelCost(model, steepest, friction, lines, this);
    }

    /** The cost of walking each step the other way. */
    public TravelCost reversed() {
        return reversed;
    }

    public Friction friction() {
        return friction;
    }

    public LineCosts lines() {
        return lines;
    }

    public boolean isConvex() {
        return model.isConvex();
    }

    /** Whether it is the length over the ground, at any slope and with no friction. */
    public boolean isLength() {
        return model == CostModel.DISTANCE && Double.isInfinite(steepest) && friction == Friction.NONE;
    }

    /** The cost that searches see if it is convex, and else a convex one below it. */
    SlopeCosts slopeCosts() {
        return table;
    }

    /** What a cost that is not convex comes to on a plane, where walks can mix their headings. */
    SlopeCosts slopeCostsOn(double steepness) {
        // The kinds are counted from the slope at which Naismith's bonus begins, as that changes most.
        int kind = (int) Math.max(
                0, Math.min(PLANES - 1, Math.log(steepness / CostModel.FIVE_DEGREES) / Math.log(PLANE_STEP) + 1));
        SlopeCosts known = planes.get(kind);
        if (known == null) {
            double usual = CostModel.FIVE_DEGREES * Math.pow(PLANE_STEP, kind == 0 ? -0.01 : kind - 0.5);
            known = SlopeCosts.onPlane(
                    slope -> Math.abs(slope) > steepest ? eased(1, slope, 0) : modelCost(1, slope), usual);
            planes.set(kind, known);
        }
        return known;
    }

    private double modelCost(double run, double rise) {
        return model.cost(run, sense * rise);
    }

    /** Whether a point of the mesh is on passable ground, or on a trail. */
    public boolean canStand(WalkableMesh mesh, Coordinate point) {
        return friction == Friction.NONE
                || Arrays.stream(mesh.trianglesAround(mesh.locate(point.x, point.y, HalfEdges.NONE), point))
                        .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                        .anyMatch(h -> Double.isFinite(friction.along(h / 3, point.x, point.y, point.x, point.y))
                                || lines.isTrail(h) && mesh.touches(h, point));
    }

    /** No metre in plan costs less. */
    public double leastPerMetre() {
        return leastPerMetre * leastFactor;
    }

    /** The price of a step within a triangle, as searches see it. */
    public double price(int triangle, double fromX, double fromY, double fromZ, double toX, double toY, double toZ) {
        double run = FlatTriangle.length(toX - fromX, toY - fromY);
        return run == 0
                ? 0
                : (model == CostModel.TOBLER
                                ? prices.cost(run, toZ - fromZ)
                                : eased(run, toZ - fromZ, ZIGZAG_SURCHARGE))
                        * friction.along(triangle, fromX, fromY, toX, toY);
    }

    public double price(int triangle, Coordinate from, Coordinate to) {
        return price(triangle, from.x, from.y, from.getZ(), to.x, to.y, to.getZ());
    }

    /** The cost of a step that is taken straight. */
    public double cost(int triangle, Coordinate from, Coordinate to) {
        double run = from.distance(to);
        double rise = to.getZ() - from.getZ();
        // So short a step has no slope to speak of.
        return (run < Tolerances.SHORTEST_LEG ? eased(run, rise, 0) : modelCost(run, rise))
                * friction.along(triangle, from.x, from.y, to.x, to.y);
    }

    /** The cost of a step along a trail, where there is no room to zigzag. */
    public double alongTrail(int halfEdge, Coordinate from, Coordinate to) {
        double run = from.distance(to);
        double rise = to.getZ() - from.getZ();
        return lines.trailFactor(halfEdge)
                * (run < Tolerances.SHORTEST_LEG
                        ? eased(run, rise, 0)
                        : Math.abs(rise) > steepest * run ? Double.POSITIVE_INFINITY : modelCost(run, rise));
    }

    /** No path between two points that are this far apart costs less. */
    public double lowerBound(double run, double rise) {
        return leastFactor * (1 - WORTHWHILE) * table.cost(run, rise);
    }

    /** Whether a step is forbidden, or clearly dearer than its zigzag. */
    public boolean needsZigzag(Coordinate from, Coordinate to) {
        double run = from.distance(to);
        double rise = to.getZ() - from.getZ();
        return Math.abs(rise) > steepest * (1 - WORTHWHILE / 2) * run
                || modelCost(run, rise) > (1 + WORTHWHILE) * eased(run, rise, 0);
    }

    /** The part of a step that is better walked just steeply enough for Naismith's bonus, as an offset; or null. */
    public @Nullable Coordinate rampFor(Coordinate gradient, Coordinate from, Coordinate to) {
        return isConvex() || steepest < CostModel.FIVE_DEGREES * (1 + WORTHWHILE)
                ? null
                : Terraces.ramp(sense, gradient, to.x - from.x, to.y - from.y);
    }

    /** The price of a step if its slopes could be mixed at no cost in length, so that the straight way is a cheapest one. */
    public double mixedPrice(
            int triangle, double fromX, double fromY, double fromZ, double toX, double toY, double toZ) {
        double run = FlatTriangle.length(toX - fromX, toY - fromY);
        double drop = sense * (fromZ - toZ);
        return drop > 0 && drop < CostModel.FIVE_DEGREES * run && steepest > CostModel.FIVE_DEGREES
                ? table.cost(run, toZ - fromZ) * friction.along(triangle, fromX, fromY, toX, toY)
                : price(triangle, fromX, fromY, fromZ, toX, toY, toZ);
    }

    public double bestSlopeFor(double rise) {
        return rise > 0 ? bestUp : bestDown;
    }

    private double eased(double run, double rise, double surcharge) {
        double direct = bestSlopeFor(rise) * run;
        double height = Math.abs(rise);
        if (height <= direct) {
            return modelCost(run, rise);
        }
        double zigzag = (rise > 0 ? perMetreUp : perMetreDown) * (height + surcharge * (height - direct));
        // By Naismith's rule, the very steepest descents are quicker straight down.
        return model.isConvex() || height > steepest * (1 - WORTHWHILE) * run
                ? zigzag
                : Math.min(zigzag, modelCost(run, rise));
    }

    /** Where the cost of a metre of height stops falling, or the limit before that. */
    private double bestSlope(int sign) {
        double most = steepest * (1 - WORTHWHILE);
        for (double slope = SLOPE_STEP; slope < Math.min(most, STEEPEST_TRIED); slope += SLOPE_STEP) {
            if (modelCost(1 / (slope + SLOPE_STEP), sign) > modelCost(1 / slope, sign)) {
                return slope;
            }
        }
        return most;
    }
}
