package org.ridgeline.engine.collections;

import static org.ridgeline.engine.collections.PagedInts.MASK;
import static org.ridgeline.engine.collections.PagedInts.SHIFT;

import java.util.Arrays;

/** As {@link PagedInts}, for distances: unwritten entries are infinite. A search pays only for where it goes. */
public final class PagedDoubles {
    private double[][] pages = new double[0][];

    public double get(int index) {
        int page = index >>> SHIFT;
        return page < pages.length && pages[page] != null ? pages[page][index & MASK] : Double.POSITIVE_INFINITY;
    }

    public void set(int index, double value) {
        int page = index >>> SHIFT;
        (page < pages.length && pages[page] != null ? pages[page] : open(page))[index & MASK] = value;
    }

    private double[] open(int page) {
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * page + 1);
        }
        pages[page] = new double[MASK + 1];
        Arrays.fill(pages[page], Double.POSITIVE_INFINITY);
        return pages[page];
    }
}
