package org.ridgeline.engine.collections;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pages of a primitive array without end. They are made when first written, and are spilled unless they are blank. */
abstract class ArrayPages<P> extends Pages<P> {
    static final int SHIFT = 10;
    static final int LENGTH = 1 << SHIFT;
    static final int MASK = LENGTH - 1;

    private final PagePool pool;

    /** Each spilled page's place in the pool's file, in units of the smallest page, plus one. */
    private int[] places = new int[0];

    ArrayPages(PagePool pool, int bytesPerValue) {
        super(pool, bytesPerValue * LENGTH);
        this.pool = pool;
    }

    abstract P blankPage();

    abstract P decode(ByteBuffer bytes);

    abstract void encode(P content, ByteBuffer bytes);

    @Override
    protected final @Nullable P fetch(int page, boolean needed) {
        return place(page) >= 0 ? decode(pool.read(place(page), bytes())) : needed ? blankPage() : null;
    }

    @Override
    protected final void evicted(int page, P content) {
        if (place(page) >= 0 || !Objects.deepEquals(content, blankPage())) {
            ByteBuffer bytes = ByteBuffer.allocate(bytes()).order(ByteOrder.nativeOrder());
            encode(content, bytes);
            long place = pool.write(place(page), bytes.array());
            places = page < places.length ? places : Arrays.copyOf(places, page + page / 2 + 1);
            places[page] = (int) (place / LENGTH) + 1;
        }
    }

    private long place(int page) {
        return page < places.length ? (places[page] - 1L) * LENGTH : -1;
    }
}
