package org.ridgeline.engine.geodesic.mesh;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.storage.BlockCache;

/**
 * How one search reads a mesh of blocks of 1,024 vertices, and how much memory it and its own arrays may use (Verma,
 * 2008, sections 2 to 5). A block is released soon after its last vertex is final. A release is only ever a guess
 * that costs a read if it is wrong, so the answers do not depend on any of this.
 */
public final class Streaming {
    public static final int BLOCK_VERTICES = GridBlock.CELLS;

    /** The neighbours of a final block still look into it while about this share of the loaded blocks become final. */
    private static final double LINGERING = 0.1;

    private final PagePool pool;
    private final Order order;
    private final Deque<Integer> finished = new ArrayDeque<>();
    private @Nullable BlockCache<?> cache;
    private IntFunction<Coordinate> middles = block -> new Coordinate();

    /** Per block, its vertices that are not final. */
    private int[] unfinished = new int[0];

    /** With a fixed order: the blocks in it, each block's place, and how far it has been read. */
    private int[] sequence = new int[0];

    private int[] places = new int[0];
    private int position;

    /** The order in which blocks are read. */
    public enum Order {
        /** When the front reaches them: Verma's Dijkstra order, with no pass to find it. */
        FRONTIER,
        /** By their distance in plan from the source. */
        SPIRAL,
        /** By the sum of their distances from the source and the target. */
        ELLIPSE
    }

    public Streaming(PagePool pool, Order order) {
        this.pool = pool;
        this.order = order;
    }

    /** For a mesh that keeps whatever it has used, and that threads share. */
    static Streaming none() {
        return new Streaming(PagePool.UNBOUNDED, Order.FRONTIER);
    }

    public PagePool pool() {
        return pool;
    }

    public long blocksRead() {
        return cache == null ? 0 : cache.reads();
    }

    public long peakVertices() {
        return cache == null ? 0 : (long) BLOCK_VERTICES * cache.peak();
    }

    public <B> BlockCache<B> open(
            int count,
            int bytes,
            IntFunction<B> reader,
            ToIntFunction<B> vertexCount,
            IntFunction<Coordinate> middleOf) {
        middles = middleOf;
        unfinished = new int[pool.isBounded() ? count : 0];
        BitSet counted = new BitSet();
        BlockCache<B> opened = new BlockCache<>(pool, bytes, block -> {
            readUpTo(block);
            B content = reader.apply(block);
            if (pool.isBounded() && !counted.get(block)) {
                counted.set(block);
                unfinished[block] += vertexCount.applyAsInt(content);
            }
            return content;
        });
        cache = opened;
        return opened;
    }

    /** Lays out a fixed order round a search's first source and its one target, if it has one. */
    public void begin(Coordinate source, Coordinate target) {
        if (order != Order.FRONTIER) {
            double[] keys = IntStream.range(0, unfinished.length)
                    .mapToObj(middles)
                    .mapToDouble(
                            middle -> middle.distance(source) + (order == Order.ELLIPSE ? middle.distance(target) : 0))
                    .toArray();
            sequence = IntStream.range(0, keys.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(block -> keys[block]))
                    .mapToInt(block -> block)
                    .toArray();
            places = new int[sequence.length];
            IntStream.range(0, sequence.length).forEach(place -> places[sequence[place]] = place);
            position = 0;
        }
    }

    /** Notes that a vertex is final. */
    public void retire(int vertex) {
        int block = vertex / BLOCK_VERTICES;
        if (block < unfinished.length && --unfinished[block] == 0 && cache != null) {
            finished.add(block);
            while (finished.size() > LINGERING * cache.loaded() + 2) {
                cache.release(finished.remove());
            }
        }
    }

    /** A stream gives its blocks in order, so those before the one that is wanted are read first. */
    private void readUpTo(int block) {
        while (cache != null && position < sequence.length && position <= places[block]) {
            int next = sequence[position++];
            if (next != block) {
                cache.get(next);
            }
        }
    }
}
