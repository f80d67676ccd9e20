package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.space.Crs;

/** A CRS as files hold it: WKT, with easting or longitude first whatever that says. */
public final class Prj {
    private static final Pattern OWN_CODE =
            Pattern.compile("(?:AUTHORITY|ID)\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d+)\"?\\s*]\\s*]$");

    private static final String POLAR = "Polar Stereographic (variant B)";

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

    /** Null for blank text, and for a plane that is tied to nothing. */
    public static @Nullable CoordinateReferenceSystem parse(String wkt) {
        if (wkt.isBlank() || wkt.startsWith("LOCAL_CS") || wkt.startsWith("ENGCRS")) {
            return wkt.startsWith("LOCAL_CS[\"Local\"") ? Crs.LOCAL : null;
        }
        Matcher code = OWN_CODE.matcher(wkt.strip());
        if (code.find()) {
            try {
                return Crs.parse(code.group(1));
            } catch (BadInputException newerThanOurDatabase) {
                // The text itself may still do.
            }
        }
        // ESRI appends a vertical CRS after a comma.
        String horizontal = wkt.replaceFirst("(?s)^((?:PROJCS|GEOGCS).*]),\\s*VERTCS\\[.*", "$1");
        CoordinateReferenceSystem crs = Crs.parse(horizontal);
        return Crs.isNorthFirst(crs) ? Crs.parse(horizontal.replaceAll(",\\s*AXIS\\[[^]]*]", "")) : crs;
    }

    /** One line of WKT, in the spelling that GDAL and ArcGIS know where GeoTools has its own. */
    public static String format(CoordinateReferenceSystem crs) {
        String wkt = ((Formattable) crs)
                .toWKT(0, false)
                .replace("PROJECTION[\"Oblique_Mercator\"", "PROJECTION[\"Hotine_Oblique_Mercator_Azimuth_Center\"")
                .replace("Lambert Cylindrical Equal Area (Spherical)", "Cylindrical_Equal_Area")
                .replaceAll(",\\s*AXIS\\[\"[^\"]*\",\\s*\"[^\"]*\"]", "");
        if (wkt.contains(POLAR)) {
            wkt = wkt.replace(POLAR, "Polar_Stereographic").replace("Standard_Parallel_1", "latitude_of_origin");
        }
        // A registered datum needs no shift written out, and readers choose a better one than GeoTools' single guess.
        return wkt.replaceAll(",\\s*TOWGS84\\[[^]]*](?=,\\s*AUTHORITY\\[\"EPSG\")", "");
    }

    /** The EPSG code that a CRS carries. */
    public static OptionalInt code(CoordinateReferenceSystem crs) {

        return crs.getIdentifiers().stream()
                .filter(id -> Citations.identifierMatches(id.getAuthority(), "EPSG")
                        && id.getCode().matches("\\d{4,5}"))
                .mapToInt(id -> Integer.parseInt(id.getCode()))
                .findFirst();
    }

    public static void writeBeside(Path file, @Nullable CoordinateReferenceSystem crs) throws IOException {
        if (crs != null) {
            Files.writeString(Sidecars.of(file, "prj"), format(crs));
        }
    }
}
