package org.ridgeline.process.routing.tags;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the tables that are kept beside these classes. Their values have no commas. */
final class Tables {
    private Tables() {}

    /** Each row by the names in the header. */
    static List<Map<String, String>> read(String name) {
        try (InputStream bytes = Objects.requireNonNull(Tables.class.getResourceAsStream(name), name)) {
            List<String[]> lines = new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            String[] header = lines.get(0);
            return lines.stream()
                    .skip(1)
                    .map(line -> IntStream.range(0, header.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> header[i], i -> line[i])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
