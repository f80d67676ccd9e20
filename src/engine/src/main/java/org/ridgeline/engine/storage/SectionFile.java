package org.ridgeline.engine.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.ridgeline.engine.BadInputException;

/**
 * The container of all that Ridgeline stores: named arrays, each with a checksum, read one at a time and by any thread.
 *
 * <pre>
 * header     "RIDGELIN", the kind's four letters, its format version (int)
 * sections   little-endian arrays, end to end
 * directory  per section: its name (byte length, ASCII), offset (long), bytes (int), CRC-32C (int)
 * trailer    the directory's offset (long), the CRC-32C of header and directory (int), "DONE"
 * </pre>
 */
public final class SectionFile implements AutoCloseable {
    static final String MAGIC = "RIDGELIN";
    static final String END = "DONE";
    static final int HEADER = 16;
    static final int TRAILER = 16;
    private static final int MAX_DIRECTORY = 1 << 26;

    private final Kind kind;
    private final String name;
    private final ByteSource file;
    private final Map<String, Section> sections = new HashMap<>();

    /** What a file holds, and the newest format version of that. */
    public enum Kind {
        ROUTE_INDEX("RIDX", "route index", "rix", 2),
        TERRAIN("TERR", "prepared terrain", "rter", 1),
        VOLUME("VOLM", "prepared volume", "rvol", 2);

        final String letters;
        private final String noun;
        private final String extension;
        final int version;

        Kind(String letters, String noun, String extension, int version) {
            this.extension = extension;
            this.letters = letters;
            this.noun = noun;
            this.version = version;
        }

        public String noun() {
            return noun;
        }

        public String extension() {
            return extension;
        }
    }

    private record Section(long offset, int bytes, int checksum) {}

    private SectionFile(Kind kind, String name, ByteSource file) {
        this.kind = kind;
        this.name = name;
        this.file = file;
    }

    /** Opens a file, which messages call by a name. */
    public static SectionFile open(Path path, Kind kind, String name) {
        return open(() -> ByteSource.of(path), kind, name);
    }

    public static SectionFile open(ByteSource.Opener source, Kind kind, String name) {
        try {
            SectionFile opened = new SectionFile(kind, name, source.open());
            try {
                opened.readDirectory();
            } catch (IOException | RuntimeException e) {
                opened.close();
                throw e;
            }
            return opened;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public boolean has(String section) {
        return sections.containsKey(section);
    }

    public int[] ints(String section) {
        return ints(bytes(section));
    }

    public static int[] ints(ByteBuffer bytes) {
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }

    public long[] longs(String section) {
        ByteBuffer bytes = bytes(section);
        long[] values = new long[bytes.remaining() / Long.BYTES];
        bytes.asLongBuffer().get(values);
        return values;
    }

    public double[] doubles(String section) {
        return doubles(bytes(section));
    }

    public static double[] doubles(ByteBuffer bytes) {
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    public List<String> texts(String section) {
        ByteBuffer bytes = bytes(section);
        List<String> texts = new ArrayList<>();
        while (bytes.hasRemaining()) {
            texts.add(text(bytes, bytes.getInt()));
        }
        return texts;
    }

    public String text(String section) {
        return texts(section).get(0);
    }

    public ByteBuffer bytes(String section) {
        Section place = sections.get(section);
        if (place == null) {
            throw damaged("it lacks a section");
        }
        return verified(bytesAt(place.offset, place.bytes), place.checksum);
    }

    ByteBuffer verified(ByteBuffer bytes, int checksum) {
        if (checksum(bytes) != checksum) {
            throw damaged("a checksum does not match");
        }
        return bytes;
    }

    ByteBuffer bytesAt(long offset, int count) {
        try {
            return read(offset, count);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    ByteBuffer mapped(long offset, int count) {
        try {
            return file.map(offset, count);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int checksum(ByteBuffer... parts) {
        CRC32C crc = new CRC32C();
        for (ByteBuffer part : parts) {
            crc.update(part.duplicate());
        }
        return (int) crc.getValue();
    }

    private void readDirectory() throws IOException {
        long size = file.size();
        ByteBuffer header = read(0, (int) Math.min(size, HEADER));
        if (size < MAGIC.length() || !text(header, MAGIC.length()).equals(MAGIC)) {
            throw new BadInputException(name + " is not a " + kind.noun + " of Ridgeline's.");
        }
        if (size < HEADER + TRAILER) {
            throw damaged("it is cut short");
        }
        if (!text(header, kind.letters.length()).equals(kind.letters)) {
            throw new BadInputException(name + " is a file of Ridgeline's, but not a " + kind.noun + ".");
        }
        int version = header.getInt();
        if (version > kind.version) {
            throw new BadInputException(name + " has format version " + version
                    + ", from a newer Ridgeline. This one reads up to " + kind.version + ".");
        }
        ByteBuffer trailer = read(size - TRAILER, TRAILER);
        long start = trailer.getLong();
        int expected = trailer.getInt();
        if (!text(trailer, END.length()).equals(END)
                || start < HEADER
                || start > size - TRAILER
                || size - start > MAX_DIRECTORY) {
            throw damaged("it is cut short");
        }
        ByteBuffer directory = read(start, (int) (size - TRAILER - start));
        if (checksum(header.rewind(), directory) != expected) {
            throw damaged("a checksum does not match");
        }
        while (directory.hasRemaining()) {
            sections.put(
                    text(directory, directory.get()),
                    new Section(directory.getLong(), directory.getInt(), directory.getInt()));
        }
    }

    private ByteBuffer read(long offset, int count) throws IOException {
        byte[] bytes = new byte[count];
        file.read(offset, bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String text(ByteBuffer bytes, int length) {
        byte[] text = new byte[length];
        bytes.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }

    private static BadInputException unreadable(String name, IOException cause) {
        return new BadInputException(name + " cannot be read: " + cause.getMessage() + ".", cause);
    }

    private BadInputException damaged(String sign) {
        return new BadInputException(name + " is damaged: " + sign + ". Prepare it again.");
    }
}
