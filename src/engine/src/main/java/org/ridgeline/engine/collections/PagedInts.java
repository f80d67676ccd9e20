package org.ridgeline.engine.collections;

import java.util.Arrays;

/** An array of ints without end, whose pages are made when first written. Unwritten entries hold one blank value. */
public final class PagedInts {
    static final int SHIFT = 10;
    static final int MASK = (1 << SHIFT) - 1;

    private final int blank;
    private int[][] pages = new int[0][];

    public PagedInts(int blank) {
        this.blank = blank;
    }

    public int get(int index) {
        int page = index >>> SHIFT;
        return page < pages.length && pages[page] != null ? pages[page][index & MASK] : blank;
    }

    public void set(int index, int value) {
        int page = index >>> SHIFT;
        (page < pages.length && pages[page] != null ? pages[page] : open(page))[index & MASK] = value;
    }

    private int[] open(int page) {
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * page + 1);
        }
        pages[page] = new int[MASK + 1];
        Arrays.fill(pages[page], blank);
        return pages[page];
    }
}
