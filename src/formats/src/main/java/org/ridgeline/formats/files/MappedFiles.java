package org.ridgeline.formats.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.ridgeline.engine.BadInputException;

/** Files as bytes that stay on disk. */
public final class MappedFiles {
    private MappedFiles() {}

    /** The noun says in a message what the file is: "a shapefile". */
    public static ByteBuffer map(Path file, String noun) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new BadInputException("It is over 2 GB, the limit for " + noun + ".");
            }
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }
}
