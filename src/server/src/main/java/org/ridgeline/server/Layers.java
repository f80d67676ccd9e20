package org.ridgeline.server;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.FileStamp;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.vector.GeoPackageReader;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.workspace.Cache;
import org.ridgeline.process.workspace.Fingerprint;

/**
 * The files of the data folder, by their names without extensions, and the layers within them as {@code file:layer}. A
 * name is looked up in the listing, never made a path.
 */
final class Layers {
    /** GeoServer's clients put a workspace before a name, and for WCS 2 join it with underscores. */
    private static final String JOINT = ":|__";

    private static final Pattern EXTENSIONS = Pattern.compile(
            "(?i)(\\.(shp|osm|" + String.join("|", Format.extensions(DataKind.RASTER)) + "))?\\.[^.]*$");

    private final @Nullable Path folder;
    private final Consumer<String> log;

    /** A file as it is at one time, for one server. */
    record Version(Layers owner, DataFile source, DataKind kind, FileStamp stamp) {}

    /** The warnings are those of reading it, and are for everyone who uses it. */
    record Opened(Version version, Object content, Set<String> warnings) {}

    /** The log hears a file's warnings when it is read. */
    Layers(@Nullable Path folder, Consumer<String> log) {
        this.folder = folder;
        this.log = log;
    }

    /** Each layer's name as it is now, and what a command in the folder calls it. */
    Map<String, String> fileNames(DataKind kind) {
        Map<String, String> names = new LinkedHashMap<>();
        byStem(listing().filter(file -> InputFiles.holds(file, kind))).forEach((name, file) -> {
            List<String> within = layersIn(file);
            (within.size() > 1 ? within.stream().map(layer -> ":" + layer) : Stream.of(""))
                    .forEach(suffix -> names.put(name + suffix, file.getFileName() + suffix));
        });
        return names;
    }

    boolean has(String name, DataKind kind) {
        return find(name, kind).isPresent();
    }

    /** It is read once for each version of its file, and stays open at least until the job's workspace is closed. */
    Opened open(String name, DataKind kind) {
        DataFile source = find(name, kind).orElseThrow(() -> {
            Set<String> names = fileNames(kind).keySet();
            return OwsException.invalid(
                    "DataInputs",
                    "There is no " + (kind.isLayer() ? "vector" : kind.isPrepared() ? "prepared" : "raster")
                            + " layer named " + name + "."
                            + (names.isEmpty() ? "" : " There are " + String.join(", ", names) + "."));
        });
        Version version = new Version(this, source, kind, FileStamp.of(source.file()));
        Cache.forget(key -> key instanceof Version old
                && old.owner == this
                && (old.source.file().equals(source.file())
                        ? !old.stamp.equals(version.stamp)
                        : !Files.exists(old.source.file())));
        return Cache.borrow(version, Opened.class, closer -> {
            Set<String> warnings = new CopyOnWriteArraySet<>();
            InputFiles files = new InputFiles(log.andThen(warning -> warnings.add(withoutFolder(warning))));
            closer.accept(files::close);
            return new Opened(version, Fingerprint.fixed(files.open(kind, source, name)), warnings);
        });
    }

    /** Closes the files that no job is using, and the others after their jobs. */
    void close() {
        Cache.forget(key -> key instanceof Version version && version.owner == this);
    }

    /** A message without the data folder's place, which is not a client's business. */
    String withoutFolder(String message) {
        return folder == null ? message : message.replace(folder + File.separator, "");
    }

    /** What comes before a colon is a file if there is one of that name, and else a workspace. */
    private Optional<DataFile> find(String name, DataKind kind) {
        // A table named .txt is not listed, as notes are named so too, but it can be asked for.
        List<Path> sure = listing().filter(file -> InputFiles.holds(file, kind)).toList();
        List<Path> all = Stream.concat(
                        sure.stream(),
                        listing()
                                .filter(file -> !kind.isPrepared()
                                        && Format.of(kind, file)
                                                .filter(Format::isOftenOtherData)
                                                .isPresent()))
                .toList();
        Map<String, Path> files = byStem(all.stream());
        all.forEach(file -> files.putIfAbsent(String.valueOf(file.getFileName()), file));
        String[] parts = name.split(JOINT, 2);
        String rest = parts[parts.length - 1];
        return whole(name, files)
                .or(() -> parts[0].equals(Processes.NAMESPACE) ? whole(rest, files) : Optional.empty())
                .or(() -> within(name, files))
                .or(() -> whole(rest, files))
                .or(() -> within(rest, files));
    }

    private static Optional<DataFile> whole(String name, Map<String, Path> files) {
        return Optional.ofNullable(files.get(name)).map(file -> new DataFile(file, null));
    }

    private static Optional<DataFile> within(String name, Map<String, Path> files) {
        String[] parts = name.split(name.contains(":") ? ":" : JOINT, 2);
        return Optional.ofNullable(parts.length == 2 ? files.get(parts[0]) : null)
                .filter(file -> Format.of(DataKind.LAYER, file)
                        .filter(Format::holdsLayers)
                        .isPresent())
                .map(file -> new DataFile(file, parts[1]));
    }

    /** The first file of each name, without its extension and without one that a .zip, .gz or .pbf has before it. */
    private static Map<String, Path> byStem(Stream<Path> listing) {
        Map<String, Path> files = new TreeMap<>();
        listing.forEach(file -> files.putIfAbsent(
                EXTENSIONS.matcher(String.valueOf(file.getFileName())).replaceFirst(""), file));
        return files;
    }

    private Stream<Path> listing() {
        File[] files = folder == null ? null : folder.toFile().listFiles(file -> file.isFile() && !file.isHidden());
        return Arrays.stream(files == null ? new File[0] : files).sorted().map(File::toPath);
    }

    private static List<String> layersIn(Path file) {
        try {
            return Sidecars.extension(file).equals("gpkg") ? GeoPackageReader.layerNames(file) : List.of();
        } catch (SQLException damaged) {
            // It is listed under its own name, and whoever uses it hears what is wrong.
            return List.of();
        }
    }
}
