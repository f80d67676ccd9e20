package org.ridgeline.engine.routing.trips;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;

/**
 * Takes points and areas to the roads, each by itself and by one rule. Threads share it.
 *
 * <ol>
 *   <li>A point takes the nearest street. A road that is no street, such as a tunnel, is for points that lie on it, and
 *       for those that have no street within reach.
 *   <li>If it is trapped there, as {@link Connectivity} says, it takes the nearest street where it is not, if that is at
 *       most some slack farther. A point that lies on an island stays.
 *   <li>An area takes all streets in it on which it is not trapped. If there are none, it goes by the rules for a point.
 * </ol>
 */
public final class Snapper {
    private final Roads roads;
    private final EdgeFinder finder;
    private final BitSet offStreet;
    private final Connectivity connectivity;

    /** What trips do at a terminal. */
    public enum Role {
        LEAVE,
        ARRIVE,
        PASS
    }

    /**
     * What a request allows.
     *
     * @param farthest the greatest distance from a road
     * @param takesAnyRoad whether every road counts as a street
     */
    public record Rule(Role role, double farthest, double slack, boolean takesAnyRoad) {}

    /** Where a shape joins the roads. Of its distance, {@code moved} is beyond that to the nearest road of all. */
    public record Snap(Terminal terminal, double distance, double moved) {}

    /** The set holds the edges that are no streets. */
    public Snapper(Roads roads, EdgeFinder finder, BitSet offStreet) {
        this.roads = roads;
        this.finder = finder;
        this.offStreet = offStreet;
        connectivity = new Connectivity(roads);
    }

    public Optional<Snap> snap(Geometry shape, Rule rule) {
        Predicate<EdgePoint> isOpen = place -> roads.costs().isOpen(place.edge());
        Predicate<EdgePoint> isStreet = isOpen.and(place -> rule.takesAnyRoad || !offStreet.get(place.edge()));
        Predicate<EdgePoint> isGood = isStreet.and(place -> !isTrapped(place, rule.role));
        if (shape.getDimension() == 2) {
            List<EdgePart> inside = finder.inside(shape).stream()
                    .filter(part -> isGood.test(new EdgePoint(part.edge(), (part.from() + part.to()) / 2)))
                    .toList();
            if (!inside.isEmpty()) {
                return Optional.of(new Snap(Terminal.of(inside, roads), 0, 0));
            }
        }
        return finder.nearest(shape, rule.farthest, isOpen).map(nearest -> {
            boolean isOnRoad = shape.getDimension() == 0 && nearest.distance() <= Tolerances.ON_ROAD;
            EdgeFinder.Found found = isStreet.test(nearest.place())
                    ? nearest
                    : finder.nearest(shape, isOnRoad ? Tolerances.ON_ROAD : rule.farthest, isStreet)
                            .orElse(nearest);
            if (isTrapped(found.place(), rule.role) && !(isOnRoad && isOnIsland(found.place()))) {
                found = finder.nearest(shape, Math.min(rule.farthest, found.distance() + rule.slack), isGood)
                        .orElse(found);
            }
            double moved = found.distance() - nearest.distance();
            return new Snap(Terminal.at(found.place()), found.distance(), moved > Tolerances.ON_ROAD ? moved : 0);
        });
    }

    private boolean isTrapped(EdgePoint place, Role role) {
        return role != Role.ARRIVE && connectivity.isTrapped(place, true)
                || role != Role.LEAVE && connectivity.isTrapped(place, false);
    }

    private boolean isOnIsland(EdgePoint place) {
        return connectivity.isTrapped(place, true) && connectivity.isTrapped(place, false);
    }
}
