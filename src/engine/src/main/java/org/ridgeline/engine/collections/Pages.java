package org.ridgeline.engine.collections;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbered pages, of which a {@link PagePool} may keep only some in memory. A hit costs one array read: the pool
 * learns which pages are in use by hiding them, and seeing which are asked for again.
 */
public abstract class Pages<P> {
    private final PagePool pool;
    private final int bytes;
    private @Nullable Object[] shown = new Object[0];
    private final Map<Integer, P> hidden = new HashMap<>();

    /** Pages take about so many bytes each. */
    protected Pages(PagePool pool, int bytes) {
        this.pool = pool;
        this.bytes = bytes;
    }

    /** A page that is not in memory; null if it is blank and need not be made. */
    protected abstract @Nullable P fetch(int page, boolean needed);

    /** A page leaves memory. */
    protected abstract void evicted(int page, P content);

    @SuppressWarnings("unchecked") // Only pages are put there.
    protected final @Nullable P find(int page, boolean needed) {
        Object[] table = shown;
        Object content = page < table.length ? table[page] : null;
        return content != null ? (P) content : needed || pool.isBounded() ? miss(page, needed) : null;
    }

    protected final P page(int page) {
        return Objects.requireNonNull(find(page, true));
    }

    protected final boolean isInMemory(int page) {
        return page < shown.length && shown[page] != null || hidden.containsKey(page);
    }

    /** Takes a page out of memory now, if it is there. */
    protected final void drop(int page) {
        if (isInMemory(page)) {
            pool.forget(this, page);
            hide(page);
            evict(page);
        }
    }

    final int bytes() {
        return bytes;
    }

    /** Tells whether the page was shown, and so has been used since it was last hidden. */
    @SuppressWarnings("unchecked") // Only pages are put there.
    final boolean hide(int page) {
        Object content = shown[page];
        if (content != null) {
            hidden.put(page, (P) content);
            shown[page] = null;
        }
        return content != null;
    }

    final void evict(int page) {
        evicted(page, Objects.requireNonNull(hidden.remove(page)));
    }

    private synchronized @Nullable P miss(int page, boolean needed) {
        P content = hidden.isEmpty() ? null : hidden.remove(page);
        if (content == null) {
            content = fetch(page, needed);
            if (content == null) {
                return null;
            }
            pool.admit(this, page);
        }
        if (page >= shown.length) {
            shown = Arrays.copyOf(shown, page + page / 2 + 1);
        }
        shown[page] = content;
        return content;
    }
}
