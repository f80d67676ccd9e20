package org.ridgeline.engine.collections;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** An array of ints without end. Unwritten entries hold one blank value, and cost nothing. */
public final class PagedInts extends ArrayPages<int[]> {
    private final int blank;

    public PagedInts(int blank) {
        this(PagePool.UNBOUNDED, blank);
    }

    public PagedInts(PagePool pool, int blank) {
        super(pool, Integer.BYTES);
        this.blank = blank;
    }

    public int get(int index) {
        int[] page = find(index >>> SHIFT, false);
        return page == null ? blank : page[index & MASK];
    }

    public void set(int index, int value) {
        page(index >>> SHIFT)[index & MASK] = value;
    }

    /** Reads the array as bits. The blank must be 0. */
    public boolean has(int bit) {
        return (get(bit >>> 5) & 1 << bit) != 0;
    }

    public void mark(int bit) {
        set(bit >>> 5, get(bit >>> 5) | 1 << bit);
    }

    @Override
    int[] blankPage() {
        int[] page = new int[LENGTH];
        Arrays.fill(page, blank);
        return page;
    }

    @Override
    int[] decode(ByteBuffer bytes) {
        int[] page = new int[LENGTH];
        bytes.asIntBuffer().get(page);
        return page;
    }

    @Override
    void encode(int[] content, ByteBuffer bytes) {
        bytes.asIntBuffer().put(content);
    }
}
