package org.ridgeline.spark.storage;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.output.SidecarOwners;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.workspace.Prepared;

/** Moves files between this machine and any file system that Hadoop knows. What it made for the time being goes on closing. */
public final class Storage implements AutoCloseable {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][\\w+.-]+:/.*");

    /** Spark leaves this in each folder of parts that it has finished. */
    static final String FINISHED = "_SUCCESS";

    private static volatile @Nullable Configuration settings;

    private final JavaSparkContext spark;
    private final String scratch;
    private final List<File> localFolders = new ArrayList<>();
    private final List<Path> sharedFiles = new ArrayList<>();
    private final List<Broadcast<byte[]>> broadcasts = new ArrayList<>();

    /** Work on files. */
    @FunctionalInterface
    public interface Access<T> {
        T get() throws IOException;
    }

    /** Prepared files go to the scratch folder, if the executors can read that. */
    public Storage(JavaSparkContext spark, String scratch) {
        this.spark = spark;
        this.scratch = scratch;
    }

    /** The session's settings, credentials among them, for this JVM. */
    public static void use(Configuration hadoop) {
        settings = hadoop;
    }

    public static boolean isUri(String text) {
        return SCHEME.matcher(text).matches();
    }

    /** Local files get no checksum files beside them. */
    public static FileSystem fileSystemOf(String place) throws IOException {
        FileSystem system = pathOf(place).getFileSystem(Objects.requireNonNull(settings));
        return system instanceof LocalFileSystem local ? local.getRaw() : system;
    }

    /** A path with no scheme is this machine's, as in any other command. */
    private static Path pathOf(String place) {
        return isUri(place) ? new Path(place) : new Path(new File(place).toURI());
    }

    /** A prepared file, which the driver and every executor read in place. */
    public Prepared<?> share(String place, DataKind kind) {
        return attempt(place, () -> {
            FileStatus file = fileSystemOf(place).getFileStatus(pathOf(place));
            String uri = file.getPath().toString();
            return new Prepared.Remote<>(
                    kind.stored(), uri, new SharedFile(uri, file.getLen(), file.getModificationTime()));
        });
    }

    /** Moves a file of {@link #localFile} to where the executors can read it. */
    public Prepared<?> lend(java.nio.file.Path file, DataKind kind) {
        if (!FolderProbe.isShared(pathOf(scratch), spark)) {
            BroadcastFile sent = attempt(file.toString(), () -> BroadcastFile.of(file, spark));
            broadcasts.addAll(sent.blocks());
            return new Prepared.Remote<>(kind.stored(), sent.uri(), sent);
        }
        Path lent = hiddenIn(pathOf(scratch));
        return attempt(scratch, () -> {
            fileSystemOf(scratch).copyFromLocalFile(true, new Path(file.toUri()), lent);
            return share(lent.toString(), kind);
        });
    }

    /** A local copy of a file with its sidecars, or of a folder. A local file is its own. */
    public String fetch(String place) {
        if (!isUri(place)) {
            return place;
        }
        String layer = DataFile.parse(place).layer();
        Path source = pathOf(layer == null ? place : place.substring(0, place.length() - layer.length() - 1));
        java.nio.file.Path copy = localFile(source.getName());
        return attempt(place, () -> {
            FileSystem system = fileSystemOf(place);
            system.getFileStatus(source);
            for (FileStatus part : system.listStatus(
                    source.getParent(),
                    other -> other.getName().equals(source.getName())
                            || other.getName().startsWith(Sidecars.stem(copy) + "."))) {
                system.copyToLocalFile(
                        false,
                        part.getPath(),
                        new Path(copy.resolveSibling(part.getPath().getName()).toUri()),
                        true);
            }
            return copy + (layer == null ? "" : ":" + layer);
        });
    }

    /** A name in a new local folder. */
    public java.nio.file.Path localFile(String name) {
        return attempt("The folder for temporary files", () -> {
            java.nio.file.Path folder = Files.createTempDirectory("ridgeline-");
            localFolders.add(folder.toFile());
            return folder.resolve(name);
        });
    }

    /** Uploads a file of {@link #localFile} with its sidecars, and then gives them their names, the file's last. */
    public void deliver(java.nio.file.Path file, String place) {
        Path folder = pathOf(place).getParent();
        Path stage = hiddenIn(folder);
        attempt(place, () -> {
            FileSystem system = fileSystemOf(place);
            File made = Objects.requireNonNull(file.getParent()).toFile();
            system.copyFromLocalFile(new Path(made.toURI()), stage);
            List<String> names = new ArrayList<>(List.of(Objects.requireNonNull(made.list())));
            for (String name : names) {
                if (system.getFileStatus(new Path(stage, name)).getLen() != new File(made, name).length()) {
                    throw new IOException(name + " has not arrived whole");
                }
            }
            names.sort(Comparator.comparing(file.toFile().getName()::equals));
            for (String name : names.subList(0, names.size() - 1)) {
                checkSidecar(system, file.resolveSibling(name), pathOf(place));
            }
            for (String name : names) {
                replace(system, new Path(stage, name), new Path(folder, name));
            }
            return names;
        });
    }

    /** Refuses to change a file that is not the output's own, such as the .prj of other data with its name. */
    private static void checkSidecar(FileSystem system, java.nio.file.Path sidecar, Path output) throws IOException {
        Path older = new Path(output.getParent(), sidecar.toFile().getName());
        if (!system.exists(older)) {
            return;
        }
        List<String> listing = Arrays.stream(system.listStatus(output.getParent()))
                .map(file -> file.getPath().getName())
                .toList();
        SidecarOwners owners = new SidecarOwners(output.getName(), listing, Set.of(output.getName()));
        String extension = Sidecars.extension(sidecar);
        if (owners.isPartOfReplaced(extension)
                && owners.otherReaderOf(extension, name -> false).isEmpty()) {
            return;
        }
        try (InputStream theirs = system.open(older);
                InputStream ours = Files.newInputStream(sidecar)) {
            if (!IOUtils.contentEquals(theirs, ours)) {
                throw new BadInputException(output + " cannot be written: it would change " + older.getName()
                        + ", which belongs to other data. Choose another name.");
            }
        }
    }

    /** Refuses to write a folder of parts over anything but an earlier one. */
    public void claimFolder(String place) {
        Path folder = pathOf(place);
        if (attempt(
                place,
                () -> fileSystemOf(place).exists(folder)
                        && !(fileSystemOf(place).getFileStatus(folder).isDirectory()
                                && fileSystemOf(place).exists(new Path(folder, FINISHED))))) {
            throw new BadInputException(
                    place + " exists, and is not a folder of parts that Spark wrote. Choose another name.");
        }
    }

    /** Has a folder written under a hidden name, adds a {@code _crs.prj} unless that is empty, and puts it in its place. */
    public void writeFolder(String place, String prj, Consumer<String> write) {
        Path stage = hiddenIn(pathOf(place).getParent());
        write.accept(stage.toString());
        attempt(place, () -> {
            FileSystem system = fileSystemOf(place);
            if (!prj.isEmpty()) {
                try (OutputStream out = system.create(new Path(stage, "_crs.prj"))) {
                    out.write(prj.getBytes(StandardCharsets.UTF_8));
                }
            }
            replace(system, stage, pathOf(place));
            return stage;
        });
    }

    /** The older one goes only when the newer is in place. */
    private void replace(FileSystem system, Path newer, Path place) throws IOException {
        Path older = new Path(place.getParent(), ".replaced-" + UUID.randomUUID());
        boolean existed = system.exists(place);
        if (existed && !system.rename(place, older) || !system.rename(newer, place)) {
            if (system.exists(older)) {
                system.rename(older, place);
            }
            throw new IOException("it cannot be replaced");
        }
        system.delete(older, true);
    }

    private Path hiddenIn(Path folder) {
        Path hidden = new Path(folder, ".ridgeline-" + UUID.randomUUID());
        sharedFiles.add(hidden);
        return hidden;
    }

    public static <T> T attempt(String place, Access<T> access) {
        try {
            return access.get();
        } catch (FileNotFoundException e) {
            throw new BadInputException(place + " does not exist, or is protected.", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(place + " cannot be used: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        if (!spark.sc().isStopped()) {
            broadcasts.forEach(Broadcast::destroy);
        }
        broadcasts.clear();
        localFolders.forEach(FileUtils::deleteQuietly);
        sharedFiles.forEach(file ->
                attempt(file.toString(), () -> fileSystemOf(file.toString()).delete(file, true)));
    }
}
