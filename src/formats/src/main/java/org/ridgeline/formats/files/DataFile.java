package org.ridgeline.formats.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;

/** A file as the user named it, and the layer within it for {@code file.gpkg:layer}. */
public record DataFile(Path file, @Nullable String layer) {
    private static final Pattern WITH_LAYER =
            Pattern.compile("(?is)(.*?\\.(?:gpkg|gpx|zip|kmz|xls[xm]|ods|gdb|sqlite|vrt|osm|pbf|nc4?))/?:(.+)");

    public static DataFile parse(String text) {
        Matcher named = WITH_LAYER.matcher(text);
        try {
            return named.matches()
                    ? new DataFile(Path.of(named.group(1)), named.group(2))
                    : new DataFile(Path.of(text), null);
        } catch (InvalidPathException e) {
            throw new BadInputException(text + " is not a file name here: " + e.getReason() + ".", e);
        }
    }

    /** In lower case, without the dot. */
    public String extension() {
        return Sidecars.extension(file);
    }

    @Override
    public String toString() {
        return file + (layer == null ? "" : ":" + layer);
    }
}
