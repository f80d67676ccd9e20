package org.ridgeline.process.workspace;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.storage.ByteSource;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionFile.Kind;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.process.definition.DataKind;

/**
 * Says where a prepared terrain, route index or volume is. A request from outside can only name one in the store; the other
 * forms are made by hosts.
 *
 * @param <T> what it is once it is open
 */
public sealed interface Prepared<T> {
    /** What messages call it. */
    String name();

    /** Equal versions have the same content. */
    Object version();

    /** The data itself, if it is open already and has no file. */
    default Optional<T> held() {
        return Optional.empty();
    }

    /** The caller closes it. */
    SectionFile open();

    /** Keeps something there, in place of what was. Returns its size in bytes. */
    default long save(Consumer<SectionWriter> content) {
        try {
            return Files.size(write(content));
        } catch (IOException e) {
            throw new BadInputException(name() + " cannot be written: " + e.getMessage() + ".", e);
        }
    }

    default Path write(Consumer<SectionWriter> content) throws IOException {
        throw new IOException("it can only be read");
    }

    /** Opens it for the rest of the job, or for as long as results may read it. */
    default SectionFile openForJob() {
        SectionFile file = open();
        Workspace.current().onClose(file::close);
        return file;
    }

    static <T> InFile<T> inStore(DataKind kind, String name) {
        return new InFile<>(kind.stored(), name, Store.fileOf(name, kind.stored()), true);
    }

    static <T> Prepared<T> inFile(DataKind kind, String name, Path file) {
        return new InFile<>(kind.stored(), name, file, false);
    }

    /** A file of this machine. */
    record InFile<T>(Kind kind, String name, Path file, boolean isInStore) implements Prepared<T> {
        public Path existing() {
            if (isInStore && !Files.isRegularFile(file)) {
                throw new BadInputException("The store has no " + kind.noun() + " named " + name + ".");
            }
            return file;
        }

        /** A file that replaces another is a new one, whenever it was written. */
        @Override
        public Object version() {
            try {
                BasicFileAttributes facts = Files.readAttributes(existing(), BasicFileAttributes.class);
                return Arrays.asList(file, facts.size(), facts.fileKey(), facts.lastModifiedTime());
            } catch (IOException e) {
                throw new BadInputException(name + " cannot be read.", e);
            }
        }

        @Override
        public SectionFile open() {
            return SectionFile.open(existing(), kind, name);
        }

        @Override
        public Path write(Consumer<SectionWriter> content) throws IOException {
            if (isInStore) {
                Store.admit(file, kind, content);
            } else {
                SectionWriter.write(file, kind, content);
            }
            return file;
        }
    }

    /** Bytes on another file system. Openers that are equal give the same bytes, and can travel to other machines. */
    record Remote<T>(Kind kind, String name, ByteSource.Opener version) implements Prepared<T>, Serializable {
        @Override
        public SectionFile open() {
            return SectionFile.open(version, kind, name);
        }
    }

    /** Data that a script holds open. */
    record Held<T>(T data, UUID version) implements Prepared<T> {
        public Held(T data) {
            this(data, UUID.randomUUID());
        }

        @Override
        public String name() {
            return "the open data";
        }

        @Override
        public Optional<T> held() {
            return Optional.of(data);
        }

        @Override
        public SectionFile open() {
            throw new IllegalStateException("Open data has no file");
        }
    }
}
