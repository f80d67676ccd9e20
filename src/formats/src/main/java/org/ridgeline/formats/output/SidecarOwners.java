package org.ridgeline.formats.output;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.io.FilenameUtils;

/**
 * The files in a folder that have an output's name with other extensions, and whom their sidecars belong to. roads.shp,
 * roads.csv and roads.asc all read roads.prj, so a sidecar is the output's own only if no other file may read it.
 */
public final class SidecarOwners {
    /** By format, the sidecars that it is written with. The first is one that only that format has. */
    private static final Map<String, List<String>> PARTS =
            Map.of("shp", List.of("shx", "dbf", "cpg", "prj"), "csv", List.of("csvt", "prj"));

    /** Any other kind of file, known or not, may read a .prj. */
    private static final String READ_NO_PRJ =
            "prj|qpj|shx|dbf|cpg|csvt|qix|sbn|sbx|gpkg(-\\w+)?|(geo)?json|km[lz]|gpx|gml"
                    + "|fgb|zip|rter|rix|rvol|png|pdf|svg|html|md|log|xml|xsd|qg[sz]|qm[ld]|sld|lyrx?|py|sh|bat";

    private static final String TEXT_TABLES = "csv|tsv|psv|txt";

    private final String stem;
    private final List<String> names;
    private final Set<String> replaced;

    /**
     * @param listing the names in the output's folder
     * @param replaced those of the run's outputs there
     */
    public SidecarOwners(String output, Collection<String> listing, Set<String> replaced) {
        stem = FilenameUtils.removeExtension(output);
        names = listing.stream()
                .filter(name -> stem.equalsIgnoreCase(FilenameUtils.removeExtension(withoutGz(name))))
                .sorted()
                .toList();
        this.replaced = replaced;
    }

    /** Whether a sidecar is a part of an older data set that the run replaces, or of what is left of one. */
    public boolean isPartOfReplaced(String extension) {
        return replaced.stream()
                .filter(name -> FilenameUtils.removeExtension(name).equals(stem))
                .anyMatch(name -> {
                    List<String> parts = PARTS.getOrDefault(extensionOf(name), List.of());
                    return parts.contains(extension)
                            && names.stream()
                                    .anyMatch(other -> other.equals(name)
                                            || extensionOf(other).equals(parts.get(0)));
                });
    }

    /** A file that stays and may read a sidecar, unless a test clears it. */
    public Optional<String> otherReaderOf(String extension, Predicate<String> isCleared) {
        return names.stream()
                .filter(name -> !replaced.contains(name) && mayRead(extensionOf(name), extension))
                .filter(isCleared.negate())
                .findFirst();
    }

    private static boolean mayRead(String format, String sidecar) {
        return switch (sidecar) {
            case "prj" -> !format.isEmpty() && !format.matches(READ_NO_PRJ);
            case "cpg", "csvt" -> format.matches(TEXT_TABLES);
            default -> false;
        };
    }

    private static String extensionOf(String name) {
        return FilenameUtils.getExtension(withoutGz(name)).toLowerCase(Locale.ROOT);
    }

    private static String withoutGz(String name) {
        return name.replaceFirst("(?i)\\.gz$", "");
    }
}
