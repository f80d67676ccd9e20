package org.ridgeline.engine.geodesic.cost;

import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedInts;

/** The momentum and the floor of the last {@link Step} to each vertex, as floats. */
final class LastSteps {
    private final PagedInts momenta;
    private final PagedInts floors;

    LastSteps(PagePool pool) {
        momenta = new PagedInts(pool, 0);
        floors = new PagedInts(pool, 0);
    }

    void set(int vertex, Step last) {
        momenta.set(3 * vertex, Float.floatToRawIntBits((float) last.x));
        momenta.set(3 * vertex + 1, Float.floatToRawIntBits((float) last.y));
        momenta.set(3 * vertex + 2, Float.floatToRawIntBits((float) last.z));
        floors.set(vertex, Float.floatToRawIntBits((float) last.floor));
    }

    Step read(int vertex, Step into) {
        into.x = Float.intBitsToFloat(momenta.get(3 * vertex));
        into.y = Float.intBitsToFloat(momenta.get(3 * vertex + 1));
        into.z = Float.intBitsToFloat(momenta.get(3 * vertex + 2));
        into.floor = Float.intBitsToFloat(floors.get(vertex));
        return into;
    }
}
