package org.ridgeline.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.ridgeline.engine.BadInputException;

/** A document that is a zip of parts, as a workbook or a KMZ is. Parts are read as streams, and never unpacked. */
public final class ZipParts implements AutoCloseable {

    private final ZipFile zip;

    public ZipParts(Path file) throws IOException {
        zip = open(file);
        long room = Archives.roomFor(file);
        if (zip.stream()
                        .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                        .sum()
                > room) {
            zip.close();
            throw Archives.tooLarge();
        }
    }

    public List<String> names() {
        return zip.stream().map(ZipEntry::getName).toList();
    }

    /** Java checks neither a part's stated size nor its checksum, so this does. */
    public InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new BadInputException("It lacks its part " + name + ".");
        }
        CRC32 checksum = new CRC32();
        return new ProxyInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            private long count;

            @Override
            protected void afterRead(int bytes) {
                count += Math.max(0, bytes);
                if (count > entry.getSize() || bytes < 0 && checksum.getValue() != entry.getCrc()) {
                    throw new BadInputException("Its part " + name + " is damaged.");
                }
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            // Names that are marked as UTF-8 are read so. In any others, no byte is an error.
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | IllegalArgumentException e) {
            throw new BadInputException(
                    "It is not a zip, as such a file is. It may be cut short, or locked with a password.", e);
        }
    }
}
