package org.ridgeline.engine.geodesic.cost;

import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.PagedInts;

/** The momentum of the last {@link Step} to each vertex, as floats that lie together. */
final class Momenta {
    private final PagedInts bits;

    Momenta(PagePool pool) {
        bits = new PagedInts(pool, 0);
    }

    void set(int vertex, Step last) {
        bits.set(3 * vertex, Float.floatToRawIntBits((float) last.x));
        bits.set(3 * vertex + 1, Float.floatToRawIntBits((float) last.y));
        bits.set(3 * vertex + 2, Float.floatToRawIntBits((float) last.z));
    }

    Step read(int vertex, Step into) {
        into.x = Float.intBitsToFloat(bits.get(3 * vertex));
        into.y = Float.intBitsToFloat(bits.get(3 * vertex + 1));
        into.z = Float.intBitsToFloat(bits.get(3 * vertex + 2));
        return into;
    }
}
