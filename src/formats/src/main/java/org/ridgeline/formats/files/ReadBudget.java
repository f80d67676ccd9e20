package org.ridgeline.formats.files;

import java.util.Locale;
import org.ridgeline.engine.BadInputException;

/** The memory that one file may take while it is read: half of the heap. Readers ask before they allocate. */
public final class ReadBudget {
    private static final long MAX_ARRAY = Integer.MAX_VALUE - 8;

    private final long limit;
    private long taken;

    public ReadBudget() {
        this(Runtime.getRuntime().maxMemory() / 2);
    }

    public ReadBudget(long limit) {
        this.limit = limit;
    }

    /** Counts bytes that stay in use. */
    public void take(long bytes) {
        check((double) bytes);
        taken += bytes;
    }

    public void release(long bytes) {
        taken -= bytes;
    }

    /** Refuses bytes that do not fit beside those taken, without counting them. */
    public void check(double bytes) {
        if (taken + bytes > limit) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "Reading it takes over %,d MB, and the limit is half of the memory that Java may use. Give Java more, as in RIDGELINE_OPTS=-Xmx%dm, or use a smaller file.",
                    limit >> 20,
                    256 * (long) Math.ceil(limit / 0x1p25)));
        }
    }

    /** The length of an array that fits. */
    public int arrayOf(double items, int itemBytes) {
        check(items * itemBytes);
        if (items > MAX_ARRAY) {
            throw new BadInputException("It has an array of over two billion items, which is the limit.");
        }
        return (int) items;
    }
}
