package org.ridgeline.formats;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TemporaryFolder;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.process.definition.Limit;

/**
 * Has the user's own GDAL convert a file that we do not read into a temporary one that we do. Where there is no GDAL,
 * the refusal gives the same command, ready for a shell.
 *
 * @param searchPath the folders to look in, as in PATH
 * @param used hears of the files that a raster is made of
 */
record UserGdal(String searchPath, Consumer<Runnable> closer, Consumer<Path> used) {
    private static final int MOST_WARNINGS = 3;

    /**
     * Something that we do not read.
     *
     * @param file the user's file or folder
     * @param member a file within that, if it is a zip
     * @param layer a layer, table or variable within either
     * @param reason why we do not read it
     */
    record Source(
            Path file, @Nullable String member, @Nullable String layer, String reason) {
        String gdalName() {
            // The dot keeps a name from being taken for an option, or for a driver's prefix.
            String path = file.isAbsolute() || file.toString().matches("\\w[^:]*") ? file.toString() : "./" + file;
            String name = member == null ? path : "/vsizip/" + path + "/" + member.replace('\\', '/');
            return name.matches("(?is).*\\.gz") ? "/vsigzip/" + name : name;
        }

        /** Beside the file, under a name that is free. */
        Path freeName(String extension) {
            return IntStream.iterate(0, number -> number + 1)
                    .mapToObj(number -> Sidecars.stem(file) + (number == 0 ? "" : "_" + number) + "." + extension)
                    .map(name -> file.resolveSibling(name.replaceFirst("^-", "_")))
                    .filter(name -> !Files.exists(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    Path toGeoTiff(Source source, Consumer<String> warn) throws IOException {
        String dataset = source.layer == null
                ? source.gdalName()
                : (Sidecars.extension(source.file).equals("gpkg") ? "GPKG" : "NETCDF") + ":\"" + source.gdalName()
                        + "\":" + source.layer;
        String command =
                "gdal_translate -q -of GTiff -co TILED=YES -co COMPRESS=DEFLATE -co ZLEVEL=1 -co BIGTIFF=IF_SAFER";
        Path converted = convert(source, "tif", target -> words(command, dataset, target.toString()), warn);
        partsOf(dataset, converted.resolveSibling("info")).forEach(used);
        return converted;
    }

    /** A header may keep its cells in any other file, as a planetary label does in a GeoTIFF. */
    private List<Path> partsOf(String dataset, Path log) throws IOException {
        Optional<File> program = find("gdalinfo");
        if (program.isEmpty() || run(List.of(program.get().getPath(), "-nomd", "-noct", "-norat", dataset), log) != 0) {
            return List.of();
        }
        try (BufferedReader text = TextFiles.open(log)) {
            return text.lines()
                    .dropWhile(line -> !line.startsWith("Files: "))
                    .takeWhile(line -> !line.startsWith("Size is "))
                    .map(line -> new File(line.substring(Math.min(line.length(), "Files: ".length()))))
                    .filter(File::isFile)
                    .map(File::toPath)
                    .toList();
        }
    }

    /** The key and the geometry get names of their own, so that fields may be called fid and geom. */
    Path toGeoPackage(Source source, Consumer<String> warn) throws IOException {
        String command =
                "ogr2ogr -f GPKG -unsetFid -lco FID=gdal_fid -lco GEOMETRY_NAME=gdal_geom -lco SPATIAL_INDEX=NO";
        return convert(
                source, "gpkg", target -> words(command, target.toString(), source.gdalName(), source.layer), warn);
    }

    Path toWorkbook(Source source, Consumer<String> warn) throws IOException {
        return convert(
                source,
                "xlsx",
                target -> words("ogr2ogr -f XLSX", target.toString(), source.gdalName(), source.layer),
                warn);
    }

    private static List<String> words(String command, @Nullable String... operands) {
        return Stream.concat(
                        Stream.of(command.split(" ", 0)),
                        Arrays.stream(operands).flatMap(Stream::ofNullable))
                .toList();
    }

    private Path convert(Source source, String extension, Function<Path, List<String>> command, Consumer<String> warn)
            throws IOException {
        List<String> advice = command.apply(source.freeName(extension));
        Optional<File> program = find(advice.get(0));
        if (program.isEmpty()) {
            throw new BadInputException(
                    source.reason + " For other formats, put GDAL on the PATH, or convert the file: "
                            + advice.stream().map(UserGdal::quoted).collect(Collectors.joining(" ")));
        }
        Path folder = TemporaryFolder.folder(closer);
        Path target = folder.resolve("converted." + extension);
        List<String> words = new ArrayList<>(command.apply(target));
        words.set(0, program.get().getPath());
        Path log = folder.resolve("log");
        int status = run(words, log);
        // GDAL may report an error, leave out what it concerns, and end well.
        String errorLine = status == 0 ? "ERROR.*" : "(?!Warning).*\\w.*";
        Set<String> unrelated =
                linesOf(log, errorLine, Set.of()).isEmpty() ? Set.of() : saidOnStarting(program.get(), folder);
        List<String> errors = linesOf(log, errorLine, unrelated);
        if (status != 0 || !errors.isEmpty() || !Files.exists(target)) {
            String said = errors.isEmpty() ? "it ended with status " + status + "." : errors.get(0);
            throw new BadInputException(source.reason + " GDAL cannot convert it either: " + said
                    + (said.contains("subdatasets") ? " Name one, as in " + source.file.getFileName() + ":name." : ""));
        }
        linesOf(log, "(Warning|ERROR).*", Set.of()).forEach(line -> warn.accept("GDAL says: " + line));
        return target;
    }

    /** What GDAL says whatever the file, as when it loads its drivers and meets a stale plugin. */
    private static Set<String> saidOnStarting(File program, Path folder) throws IOException {
        Path log = folder.resolve("start");
        if (run(List.of(program.getPath(), "--formats"), log) != 0) {
            return Set.of();
        }
        try (BufferedReader text = TextFiles.open(log)) {
            return text.lines().collect(Collectors.toSet());
        }
    }

    private Optional<File> find(String program) {
        return Arrays.stream(searchPath.split(File.pathSeparator, 0))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    private static int run(List<String> command, Path log) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // GDAL would leave an index beside the user's file.
        builder.environment().put("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(Limit.SECONDS.value(), TimeUnit.SECONDS)) {
                throw Limit.SECONDS.exceeded("GDAL took too many seconds to convert it");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("its conversion was stopped");
        } finally {
            process.destroy();
        }
    }

    private static List<String> linesOf(Path log, String pattern, Set<String> except) throws IOException {
        try (BufferedReader text = TextFiles.open(log)) {
            return text.lines()
                    .filter(line -> line.matches(pattern)
                            && !except.contains(line)
                            && !line.strip().equals("FAILURE:"))
                    .map(line -> line.replaceFirst("^(ERROR|Warning) \\d+: ", ""))
                    .distinct()
                    .limit(MOST_WARNINGS)
                    .toList();
        }
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=:+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
