package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Archives;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.raster.mosaic.NonHeightRasters;
import org.ridgeline.process.definition.DataKind;

/** Finds the raster files that a file, a folder or a zip stands for, by their names, and unpacks those that need it. */
final class TileFiles {

    private static final Pattern OWN =
            named(".*\\.(" + String.join("|", Format.extensions(DataKind.RASTER)) + ")(\\.gz)?");
    private static final Pattern FOREIGN =
            named(".*\\.(img|bil|bsq|bip|flt|dt[012]|dem|nc4?|grd|sdat|rst|bt)|hdr\\.adf");
    private static final Pattern ZIP = named(".*\\.zip");
    private static final Pattern TEXT = named(".*\\.txt(\\.gz)?");
    private static final Pattern TABLE = named(".*\\.csv(\\.gz)?");

    /** Only the first kind that a delivery has is taken: the others are mostly copies, notes and indexes. */
    private static final List<Pattern> KINDS = List.of(OWN, FOREIGN, TEXT, TABLE, named(".*\\.(vrt|gpkg)"));

    private TileFiles() {}

    /**
     * @param source the user's file, which may be a zip
     * @param member the raster within the zip
     * @param local where its bytes can be read, beside its sidecars
     * @param found whether it was found in a folder or a zip, and not named
     */
    record TileFile(DataFile source, @Nullable String member, Path local, boolean found) {
        String baseName() {
            return member == null ? String.valueOf(source.file().getFileName()) : Archives.baseName(member);
        }

        boolean is(Pattern kind) {
            return kind.matcher(baseName()).matches();
        }

        /** Whether its extension is one that notes and tables have too. */
        boolean mayBeNotes() {
            return is(TEXT) || is(TABLE);
        }

        @Override
        public String toString() {
            return member == null ? source.toString() : source.file() + ":" + member;
        }
    }

    private static Pattern named(String names) {
        return Pattern.compile("(?is)(?!\\.)(" + names + ")");
    }

    /** Whether a file has a raster that we read ourselves. A zip with a shapefile is a layer, whatever else it has. */
    static boolean isRaster(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!isZip(file) || OWN.matcher(Sidecars.stem(file)).matches()) {
            return OWN.matcher(isZip(file) ? Sidecars.stem(file) : name).matches();
        }
        try {
            return Archives.members(file, "shp").isEmpty()
                    && Archives.members(file).stream()
                            .anyMatch(member ->
                                    OWN.matcher(Archives.baseName(member)).matches());
        } catch (IOException | BadInputException damaged) {
            // Whoever opens it is told what is wrong.
            return false;
        }
    }

    static List<TileFile> of(DataFile source, Consumer<Runnable> closer, Consumer<String> warn) {
        Path file = source.file();
        boolean isFolder = Files.isDirectory(file) && !source.extension().equals("gdb");
        List<TileFile> tiles = isFolder
                ? choose(
                        source,
                        FileWork.reading(source, () -> listing(file)).stream()
                                .flatMap(entry -> isZip(entry)
                                        ? membersOf(new DataFile(entry, null)).stream()
                                        : Stream.of(new TileFile(new DataFile(entry, null), null, entry, true)))
                                .toList(),
                        warn)
                : isZip(file)
                        ? choose(source, membersOf(source), warn)
                        : List.of(new TileFile(source, null, file, false));
        List<TileFile> unpacked = new ArrayList<>();
        tiles.stream()
                .collect(Collectors.groupingBy(TileFile::source, LinkedHashMap::new, Collectors.toList()))
                .forEach((holder, held) ->
                        unpacked.addAll(FileWork.reading(holder, () -> unpack(holder, held, closer))));
        return unpacked;
    }

    private static boolean isZip(Path file) {
        return Sidecars.extension(file).equals("zip");
    }

    private static List<Path> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !Files.isDirectory(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static List<TileFile> membersOf(DataFile zip) {
        return FileWork.reading(zip, () -> Archives.members(zip.file())).stream()
                .filter(member -> Archives.isNamed(member, zip.layer()))
                .map(member -> new TileFile(new DataFile(zip.file(), null), member, zip.file(), zip.layer() == null))
                .toList();
    }

    private static List<TileFile> choose(DataFile source, List<TileFile> files, Consumer<String> warn) {
        // A preview in a TIFF must not stand for a DEM in another format.
        List<TileFile> grounds = files.stream()
                .filter(file -> !NonHeightRasters.isNamedAsOne(file.baseName()))
                .toList();
        Pattern kind = firstKind(List.of(OWN, FOREIGN), grounds)
                .or(() -> firstKind(KINDS, files))
                .orElseThrow(() -> new BadInputException(source + " has no " + Format.names(DataKind.RASTER) + " in it"
                        + (files.stream().anyMatch(file -> file.is(ZIP))
                                ? ", but other zips. Unpack it, and give their folder."
                                : ".")));
        List<String> passed = files.stream()
                .filter(file -> (file.is(FOREIGN) || file.is(ZIP)) && !file.is(kind))
                .map(TileFile::toString)
                .toList();
        if (!passed.isEmpty()) {
            warn.accept("These are of another kind than the tiles of " + source + ", and are left out: "
                    + ErrorText.list(passed) + ".");
        }
        return files.stream().filter(file -> file.is(kind)).toList();
    }

    private static Optional<Pattern> firstKind(List<Pattern> kinds, List<TileFile> files) {
        return kinds.stream()
                .filter(kind -> files.stream().anyMatch(file -> file.is(kind)))
                .findFirst();
    }

    private static List<TileFile> unpack(DataFile holder, List<TileFile> tiles, Consumer<Runnable> closer)
            throws IOException {
        List<String> members = tiles.stream()
                .filter(tile -> tile.is(OWN) || tile.mayBeNotes())
                .flatMap(tile -> Stream.ofNullable(tile.member))
                .toList();
        Map<String, Path> files = members.isEmpty() ? Map.of() : Archives.unpack(holder.file(), members, closer);
        List<TileFile> unpacked = new ArrayList<>();
        for (TileFile tile : tiles) {
            Path local = tile.member == null ? tile.local : files.getOrDefault(tile.member, tile.local);
            // A TIFF is read by seeking. The other formats are read through as they come out.
            boolean isPackedTiff = tile.baseName().matches("(?is).*\\.tiff?\\.gz");
            unpacked.add(new TileFile(
                    holder, tile.member, isPackedTiff ? Archives.gunzip(local, closer) : local, tile.found));
        }
        return unpacked;
    }
}
