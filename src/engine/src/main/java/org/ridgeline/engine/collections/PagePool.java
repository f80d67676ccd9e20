package org.ridgeline.engine.collections;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/**
 * The memory that the pages of one search share. When it is full, the clock algorithm picks a page that is not in use,
 * which is written to a temporary file if it cannot be fetched again. A bounded pool belongs to one thread.
 */
public final class PagePool {
    /** Keeps every page, so any thread may read through it. */
    public static final PagePool UNBOUNDED = new PagePool(Long.MAX_VALUE);

    private final long capacity;
    private final Set<Resident> clock = new LinkedHashSet<>();
    private long used;
    private long peak;
    private @Nullable RandomAccessFile spill;

    private record Resident(Pages<?> owner, int page) {}

    public PagePool(long bytes) {
        capacity = bytes;
    }

    /** The most bytes that its pages have taken at once. */
    public long peak() {
        return peak;
    }

    public boolean isBounded() {
        return capacity < Long.MAX_VALUE;
    }

    void admit(Pages<?> owner, int page) {
        if (!isBounded()) {
            return;
        }
        used += owner.bytes();
        while (used > capacity && !clock.isEmpty()) {
            Resident oldest = clock.iterator().next();
            clock.remove(oldest);
            if (oldest.owner.hide(oldest.page)) {
                clock.add(oldest);
            } else {
                used -= oldest.owner.bytes();
                oldest.owner.evict(oldest.page);
            }
        }
        clock.add(new Resident(owner, page));
        peak = Math.max(peak, used);
    }

    void forget(Pages<?> owner, int page) {
        used -= clock.remove(new Resident(owner, page)) ? owner.bytes() : 0;
    }

    /** Writes over a place in the temporary file, or at its end if that is negative, and returns the place. */
    long write(long place, byte[] bytes) {
        try {
            RandomAccessFile file = spill();
            long at = place < 0 ? file.length() : place;
            file.seek(at);
            file.write(bytes);
            return at;
        } catch (IOException e) {
            throw new BadInputException(
                    "The folder for temporary files cannot take the search: " + e.getMessage() + ".", e);
        }
    }

    ByteBuffer read(long place, int count) {
        try {
            byte[] bytes = new byte[count];
            spill().seek(place);
            spill().readFully(bytes);
            return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Results are read after the search has returned, so the file has no name, and goes when the pool does. */
    private RandomAccessFile spill() throws IOException {
        if (spill == null) {
            File file = Files.createTempFile("ridgeline-", ".pages").toFile();
            spill = new RandomAccessFile(file, "rw");
            if (!file.delete()) {
                file.deleteOnExit();
            }
        }
        return spill;
    }
}
