package org.ridgeline.engine.routing.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.Graph;

/**
 * Where trips start or end: a place on a road, or all the roads in an area.
 *
 * @param parts in the order of their edges, and forwards; a place is a part with no length
 * @param gates the places by which a trip may leave those, or come to them
 */
public record Terminal(List<EdgePart> parts, List<EdgePoint> gates) {
    /** One that is on no road, and has no trips. */
    public static final Terminal NONE = new Terminal(List.of(), List.of());

    public static Terminal at(EdgePoint place) {
        return new Terminal(List.of(new EdgePart(place.edge(), place.position(), place.position())), List.of(place));
    }

    /** Its gates are the ends of the parts, but for junctions from which all roads go on inside it. */
    public static Terminal of(List<EdgePart> parts, Roads roads) {
        Graph graph = roads.graph();
        List<EdgePoint> gates = new ArrayList<>();
        Map<Integer, List<EdgePoint>> junctions = new LinkedHashMap<>();
        for (EdgePart part : parts) {
            for (double position : new double[] {part.from(), part.to()}) {
                EdgePoint end = new EdgePoint(part.edge(), position);
                if (position == 0 || position == roads.shapes().end(part.edge())) {
                    junctions
                            .computeIfAbsent(
                                    graph.tail(2 * part.edge() + (position == 0 ? 0 : 1)), node -> new ArrayList<>())
                            .add(end);
                } else {
                    gates.add(end);
                }
            }
        }
        junctions.forEach((node, ends) -> {
            long degree = Arrays.stream(graph.arcs, graph.firstOut[node], graph.firstOut[node + 1])
                    .filter(arc -> arc / 2 < roads.shapes().edgeCount())
                    .count();
            // A place at the junction may be on any of its roads, so one that is not inside needs the gate.
            if (ends.size() < degree) {
                gates.add(ends.get(0));
            }
        });
        return new Terminal(parts, gates);
    }

    List<EdgePart> partsOn(int edge) {
        int low = 0;
        for (int high = parts.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (parts.get(middle).edge() < edge) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int end = low;
        while (end < parts.size() && parts.get(end).edge() == edge) {
            end++;
        }
        return parts.subList(low, end);
    }
}
