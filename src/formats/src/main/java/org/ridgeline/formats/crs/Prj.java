package org.ridgeline.formats.crs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.wkt.CrsWktWriter;

/** A CRS as files hold it: WKT, with easting or longitude first whatever that says. */
public final class Prj {
    /** What ArcGIS writes for data with no CRS. */
    private static final String ESRI_UNKNOWN = "{B286C06B-";

    private Prj() {}

    /** The CRS in a file's {@code .prj}, or null if it has none. */
    public static @Nullable CoordinateReferenceSystem beside(Path file) throws IOException {
        Optional<Path> prj = Sidecars.find(file, "prj");
        try {
            return prj.isPresent() ? parse(TextFiles.read(prj.get())) : null;
        } catch (BadInputException e) {
            throw new BadInputException(
                    prj.orElseThrow().getFileName() + ": " + e.getMessage() + " Correct or remove that file.", e);
        }
    }

    /** Null for blank text, and for a plane in metres that is tied to nothing. A vertical part is kept. */
    public static @Nullable CoordinateReferenceSystem parse(String text) {
        String spelled = text.strip();
        if (spelled.isEmpty() || spelled.startsWith(ESRI_UNKNOWN)) {
            return null;
        }
        if (ArcInfoPrj.recognises(spelled)) {
            return ArcInfoPrj.read(spelled);
        }
        CoordinateReferenceSystem crs = Crs.parse(spelled);
        boolean isStandIn = spelled.matches("(?s)(LOCAL_CS|ENGCRS)\\[\"(?!Local\").*") && Crs.metresIn(crs) == 1;
        return isStandIn ? null : crs;
    }

    /** One line of WKT 1. */
    public static String format(CoordinateReferenceSystem crs) {
        return CrsWktWriter.write(Crs.definition(crs).inFiles());
    }

    /** The EPSG code of a CRS. */
    public static OptionalInt code(CoordinateReferenceSystem crs) {
        return Crs.code(crs);
    }

    public static void writeBeside(Path file, @Nullable CoordinateReferenceSystem crs) throws IOException {
        if (crs != null) {
            Files.writeString(Sidecars.of(file, "prj"), format(crs));
        }
    }
}
