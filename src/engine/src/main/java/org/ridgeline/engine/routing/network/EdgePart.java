package org.ridgeline.engine.routing.network;

import java.util.List;

/** A part of an edge, from one position on its shape to another, in the direction of travel. */
public record EdgePart(int edge, double from, double to) {
    /** The arc that it runs along. */
    public int arc() {
        return 2 * edge + (to < from ? 1 : 0);
    }

    public EdgePart reversed() {
        return new EdgePart(edge, to, from);
    }

    /** The same stretch in the edge's own direction. */
    public EdgePart forwards() {
        return to < from ? reversed() : this;
    }

    /** Adds it to some parts that run forwards, as a part of the last if it goes on from that. */
    public void appendTo(List<EdgePart> parts) {
        EdgePart last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (last != null && last.edge == edge && last.to >= from) {
            parts.set(parts.size() - 1, new EdgePart(edge, last.from, Math.max(last.to, to)));
        } else {
            parts.add(this);
        }
    }
}
