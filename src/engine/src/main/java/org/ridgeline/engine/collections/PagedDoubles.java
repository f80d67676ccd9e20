package org.ridgeline.engine.collections;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** An array of distances without end. Unwritten entries are infinite, so a search pays only for where it goes. */
public final class PagedDoubles extends ArrayPages<double[]> {
    public PagedDoubles(PagePool pool) {
        super(pool, Double.BYTES);
    }

    public double get(int index) {
        double[] page = find(index >>> SHIFT, false);
        return page == null ? Double.POSITIVE_INFINITY : page[index & MASK];
    }

    public void set(int index, double value) {
        page(index >>> SHIFT)[index & MASK] = value;
    }

    @Override
    double[] blankPage() {
        double[] page = new double[LENGTH];
        Arrays.fill(page, Double.POSITIVE_INFINITY);
        return page;
    }

    @Override
    double[] decode(ByteBuffer bytes) {
        double[] page = new double[LENGTH];
        bytes.asDoubleBuffer().get(page);
        return page;
    }

    @Override
    void encode(double[] content, ByteBuffer bytes) {
        bytes.asDoubleBuffer().put(content);
    }
}
