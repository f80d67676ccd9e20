package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.process.definition.Warnings;

/** An entry of the table of {@link Format}s, as it is built up. It does not change afterwards. */
final class Traits<T> {
    // Where a layer's CRS comes from, as clauses about its file.
    static final String IN_FILE = "as %s says";
    static final String IN_COLUMNS = "as the columns of %s say";
    static final String FIXED = "as its format always is";

    final Class<T> type;
    final List<String> extensions;
    List<String> mimeTypes = List.of();

    @Nullable
    Reading<T> reader;

    @Nullable
    Reading<T> plainReader;

    @Nullable
    Writing<T> writer;

    String crsOrigin = IN_FILE;
    boolean readsPrj;
    boolean holdsLayers;
    boolean isOftenOtherData;

    interface Reading<T> {
        /** The name is that of a layer within the file. The closer is given the actions that end the reading. */
        T read(Path file, @Nullable String name, ReadBudget memory, Consumer<Runnable> closer, Warnings warn)
                throws IOException, SQLException;
    }

    interface Writing<T> {
        void write(T data, Path file, Consumer<String> warn) throws IOException;
    }

    Traits(Class<T> type, String... extensions) {
        this.type = type;
        this.extensions = List.of(extensions);
    }

    Traits<T> read(Reading<T> how) {
        reader = how;
        return this;
    }

    Traits<T> readPlain(Reading<T> how) {
        plainReader = how;
        return this;
    }

    Traits<T> written(Writing<T> how) {
        writer = how;
        return this;
    }

    Traits<T> sentAs(String... types) {
        mimeTypes = List.of(types);
        return this;
    }

    Traits<T> crs(String origin) {
        crsOrigin = origin;
        return this;
    }

    Traits<T> withPrj() {
        readsPrj = true;
        return this;
    }

    Traits<T> holdingLayers() {
        holdsLayers = true;
        return this;
    }

    Traits<T> oftenOtherData() {
        isOftenOtherData = true;
        return this;
    }

    void write(Object data, Path file, Consumer<String> warn) throws IOException {
        Objects.requireNonNull(writer).write(type.cast(data), file, warn);
    }
}
