package org.ridgeline.formats.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ridgeline.formats.xml.Xml;

/**
 * One of GDAL's virtual data sets, read only to learn what no output may replace. GDAL takes many spellings of a source,
 * so this errs on the safe side: every file counts that a name could stand for.
 */
public final class Vrt {
    private static final int HEAD_BYTES = 1024;
    private static final Pattern START = Pattern.compile("(?is)[^\\w<]*(?=<).*<(VRTDataset|OGRVRTDataSource)");
    private static final Pattern SOURCE = Pattern.compile("(?i)SourceFilename|SourceDataset|SrcDataSource|DEMPath");
    private static final Pattern WRAPPER = Pattern.compile("(?i)/vsi\\w+/|vrt://");

    /** What sets a path off in such names as NETCDF:"a.nc":height, GTIFF_DIR:2:a.tif and {a.zip}/b.tif. */
    private static final Pattern SEPARATOR = Pattern.compile("[:\",?{}]|$");

    private static final int MOST_SEPARATORS = 16;

    private final List<Path> folders;
    private final Set<Path> sources = new HashSet<>();
    private final Set<String> texts = new HashSet<>();

    public Vrt(Path file) throws IOException {
        folders = Stream.of(Path.of("").toAbsolutePath(), Draft.folderOf(file), Draft.folderOf(file.toRealPath()))
                .distinct()
                .toList();
        visit(Xml.parse(file));
    }

    /** GDAL knows one by its first bytes, whatever its extension. */
    public static boolean isOne(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return START.matcher(new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        }
    }

    /** The files and folders that it may read, an archive standing for its members. */
    public Set<Path> sources() {
        return sources;
    }

    /** Whether it has a layer's name as a word, as it does if it reads that layer, by SQL too. */
    public boolean mentions(String layer) {
        Pattern word = Pattern.compile("(?iU)(?<!\\w)" + Pattern.quote(layer) + "(?!\\w)");
        return texts.stream().anyMatch(word.asPredicate());
    }

    /** To GDAL, an attribute and a child element are the same. */
    private void visit(Xml element) {
        note(element.name(), element.ownText().strip());
        element.forEachAttribute(this::note);
        element.children().forEach(this::visit);
    }

    private void note(String name, String text) {
        if (!SOURCE.matcher(name).matches()) {
            texts.add(text);
            return;
        }
        String bare = ":" + WRAPPER.matcher(text).replaceAll(":");
        List<MatchResult> cuts =
                SEPARATOR.matcher(bare).results().limit(MOST_SEPARATORS).toList();
        for (int first = 0; first < cuts.size(); first++) {
            for (MatchResult last : cuts.subList(first + 1, cuts.size())) {
                addSource(bare.substring(cuts.get(first).end(), last.start()));
            }
        }
    }

    private void addSource(String name) {
        for (Path folder : name.isBlank() ? List.<Path>of() : folders) {
            try {
                Path named = folder.resolve(name);
                Stream.iterate(named, Objects::nonNull, Path::getParent)
                        .filter(Files::exists)
                        .findFirst()
                        .filter(found -> found.equals(named) || Files.isRegularFile(found))
                        .ifPresent(sources::add);
            } catch (InvalidPathException notAFile) {
                // A connection string, which no output can replace.
            }
        }
    }
}
