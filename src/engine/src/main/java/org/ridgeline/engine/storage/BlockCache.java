package org.ridgeline.engine.storage;

import java.util.function.IntFunction;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.collections.Pages;

/** Immutable blocks that are read when asked for, and kept while a pool has room. It counts its reads. */
public final class BlockCache<B> extends Pages<B> {
    private final IntFunction<B> reader;
    private long reads;
    private int loaded;
    private int peak;

    public BlockCache(PagePool pool, int bytesPerBlock, IntFunction<B> reader) {
        super(pool, bytesPerBlock);
        this.reader = reader;
    }

    public B get(int block) {
        return page(block);
    }

    public boolean has(int block) {
        return isInMemory(block);
    }

    /** Makes room for others, as a block is not expected to be needed again. */
    public void release(int block) {
        drop(block);
    }

    public long reads() {
        return reads;
    }

    public int loaded() {
        return loaded;
    }

    /** The most blocks that it has held at once. */
    public int peak() {
        return peak;
    }

    @Override
    protected B fetch(int block, boolean needed) {
        reads++;
        peak = Math.max(peak, ++loaded);
        return reader.apply(block);
    }

    @Override
    protected void evicted(int block, B content) {
        loaded--;
    }
}
