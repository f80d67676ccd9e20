package org.ridgeline.formats.mesh;

import java.nio.ByteBuffer;
import java.util.Base64;
import org.ridgeline.formats.files.ReadBudget;

/** The bytes of a VTU array, from raw data or from base 64, in which a header and its data may each end in padding. */
final class VtuBytes {
    private final ByteBuffer source;
    private final boolean isRaw;
    private final ReadBudget memory;
    private ByteBuffer spare = ByteBuffer.allocate(0);

    VtuBytes(ByteBuffer source, boolean isRaw, ReadBudget memory) {
        this.source = source;
        this.isRaw = isRaw;
        this.memory = memory;
    }

    /** No more than this can be taken. */
    int mostLeft() {
        return source.remaining() + spare.remaining();
    }

    /** Ends in an unchecked exception if there are not so many. */
    ByteBuffer take(double count) {
        if (!(count >= 0 && count <= mostLeft())) {
            throw new IndexOutOfBoundsException();
        }
        if (isRaw) {
            return next(source, (int) count);
        }
        memory.check(3 * count);
        int letters = (Math.max(0, (int) count - spare.remaining()) + 2) / 3 * 4;
        ByteBuffer decoded = Base64.getDecoder().decode(next(source, letters));
        spare = ByteBuffer.allocate(spare.remaining() + decoded.remaining())
                .put(spare)
                .put(decoded)
                .flip();
        return next(spare, (int) count);
    }

    private static ByteBuffer next(ByteBuffer bytes, int count) {
        ByteBuffer part = bytes.slice(bytes.position(), count);
        bytes.position(bytes.position() + count);
        return part;
    }
}
