package org.ridgeline.formats.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Warnings;

/** The one CRS of a layer whose features may each name their own. Features in two CRSs are refused. */
public final class LayerCrs {
    private static final Pattern NUMBER = Pattern.compile(",\\s*(-?\\d+\\.?\\d*)(?=\\s*[],])");
    private static final double ROUNDING = 1e-7;

    private final Set<String> spellings = new HashSet<>();
    private @Nullable CoordinateReferenceSystem named;
    private int firstNamed;
    private int firstUnnamed;

    /** Notes the name that a feature, counted from 1, gives its CRS. An empty one leaves it to the layer. */
    public void add(int feature, String name) {
        if (name.isEmpty()) {
            firstUnnamed = firstUnnamed == 0 ? feature : firstUnnamed;
        } else if (spellings.add(name)) {
            CoordinateReferenceSystem crs = new CrsName(name).crs();
            if (named == null) {
                named = crs;
                firstNamed = feature;
            } else if (!Crs.isSame(named, crs)) {
                throw mixed(feature, crs);
            }
        }
    }

    /** The CRS that the features name, or else the one that the layer declares for them. */
    public @Nullable CoordinateReferenceSystem settle(@Nullable CoordinateReferenceSystem ofLayer, Warnings warn) {
        if (named == null || ofLayer != null && Crs.isSame(Crs.known(ofLayer), named)) {
            return ofLayer;
        }
        if (firstUnnamed > 0 && ofLayer != null && !Crs.isSame(ofLayer, named)) {
            throw mixed(firstUnnamed, ofLayer);
        }
        if (firstUnnamed > 0 && ofLayer == null) {
            warn.assume(
                    Assumption.CRS_GUESSED,
                    "Feature " + firstUnnamed + " names no CRS. It and any like it are taken to be in "
                            + Crs.name(named) + ", as the others are.");
        }
        return named;
    }

    /**
     * The CRS in a file's {@code .prj}, or in the {@code .qpj} in which QGIS 2 and early 3 spell it out more fully. Other
     * programs leave that behind when they change the CRS, so it counts only while the two agree.
     */
    public static @Nullable CoordinateReferenceSystem beside(Path file, Warnings warn) throws IOException {
        Optional<Path> qpj = Sidecars.find(file, "qpj");
        String full = qpj.isPresent() ? TextFiles.read(qpj.get()) : "";
        if (full.isEmpty()) {
            return Prj.beside(file);
        }
        Optional<Path> prj = Sidecars.find(file, "prj");
        String brief = prj.isPresent() ? TextFiles.read(prj.get()) : "";
        if (isProjected(brief) == isProjected(full) && holdsNumbersOf(full, brief) || brief.isEmpty()) {
            return Prj.parse(full);
        }
        warn.accept("Its .qpj describes another CRS than its .prj, and is ignored.");
        return Prj.beside(file);
    }

    private static boolean isProjected(String wkt) {
        return wkt.contains("PROJCS") || wkt.contains("PROJCRS");
    }

    /** ESRI's dialect spells out parameters of 0 and 1 that others leave to be understood. */
    private static boolean holdsNumbersOf(String full, String brief) {
        double[] held = numbers(full).toArray();
        return numbers(brief)
                .filter(number -> number != 0 && number != 1)
                .allMatch(number -> DoubleStream.of(held)
                        .anyMatch(other -> Math.abs(other - number) <= ROUNDING * Math.abs(number)));
    }

    private static DoubleStream numbers(String wkt) {
        return NUMBER.matcher(wkt).results().mapToDouble(number -> Double.parseDouble(number.group(1)));
    }

    private BadInputException mixed(int feature, CoordinateReferenceSystem other) {
        return new BadInputException("Its features are in several CRSs: feature " + firstNamed + " is in "
                + Crs.name(named) + ", and feature " + feature + " in " + Crs.name(other)
                + ". Reproject them to one.");
    }
}
