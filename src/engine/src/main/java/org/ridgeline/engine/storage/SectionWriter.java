package org.ridgeline.engine.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.ridgeline.engine.BadInputException;

/** Writes a {@link SectionFile} beside its place, and moves it there when it is whole. */
public final class SectionWriter {
    static final int CHUNK = 1 << 20;

    private final FileChannel out;
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private final Set<String> names = new HashSet<>();
    private long offset;
    private LongConsumer sizeCheck = size -> {};

    private SectionWriter(FileChannel out) {
        this.out = out;
    }

    public static void write(Path file, SectionFile.Kind kind, Consumer<SectionWriter> content) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".draft");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                new SectionWriter(out).fill(kind, content);
                out.force(true);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static ByteBuffer buffer(long bytes) {
        if (bytes > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "The data has an array of more than 2 GB, which is the limit for a stored file.");
        }
        return ByteBuffer.allocate((int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public SectionWriter put(String section, int... values) {
        ByteBuffer bytes = buffer((long) Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        return put(section, bytes);
    }

    public SectionWriter put(String section, long[] values) {
        ByteBuffer bytes = buffer((long) Long.BYTES * values.length);
        bytes.asLongBuffer().put(values);
        return put(section, bytes);
    }

    public SectionWriter put(String section, double[] values) {
        ByteBuffer bytes = buffer((long) Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        return put(section, bytes);
    }

    public SectionWriter put(String section, List<String> texts) {
        ByteBuffer bytes = buffer(texts.stream()
                .mapToLong(text -> Integer.BYTES + utf8(text).length)
                .sum());
        texts.forEach(text -> bytes.putInt(utf8(text).length).put(utf8(text)));
        return put(section, bytes.flip());
    }

    public SectionWriter put(String section, ByteBuffer bytes) {
        if (!names.add(section)) {
            throw new IllegalArgumentException("Two sections are named " + section);
        }
        directory.writeBytes(buffer(1L + section.length() + Long.BYTES + 2 * Integer.BYTES)
                .put((byte) section.length())
                .put(utf8(section))
                .putLong(offset)
                .putInt(bytes.remaining())
                .putInt(SectionFile.checksum(bytes))
                .array());
        append(bytes);
        return this;
    }

    /** Shows a check each size that the file is about to reach. */
    public SectionWriter checkingSize(LongConsumer check) {
        sizeCheck = check;
        return this;
    }

    private void fill(SectionFile.Kind kind, Consumer<SectionWriter> content) {
        ByteBuffer header = buffer(SectionFile.HEADER)
                .put(utf8(SectionFile.MAGIC + kind.letters))
                .putInt(kind.version)
                .flip();
        append(header);
        content.accept(this);
        ByteBuffer entries = ByteBuffer.wrap(directory.toByteArray());
        ByteBuffer trailer = buffer(SectionFile.TRAILER)
                .putLong(offset)
                .putInt(SectionFile.checksum(header, entries))
                .put(utf8(SectionFile.END));
        append(entries);
        append(trailer.flip());
    }

    long size() {
        return offset;
    }

    void append(ByteBuffer bytes) {
        sizeCheck.accept(offset + bytes.remaining());
        try {
            for (int at = bytes.position(); at < bytes.limit(); ) {
                at += out.write(bytes.slice(at, Math.min(CHUNK, bytes.limit() - at)));
            }
            offset += bytes.remaining();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
