package org.ridgeline.formats.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.text.CodePages;
import org.ridgeline.formats.text.Encodings;

/** Opens text in the encoding of its byte-order mark, else of its XML declaration or {@code .cpg}, else by its look. */
public final class TextFiles {
    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"'>]+)[\"']");
    private static final int HEAD_BYTES = 200;
    private static final int LONGEST_SIDECAR = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    /** A file of numbers and keywords, whose meaning no code page changes. */
    public static BufferedReader open(Path file) throws IOException {
        return open(() -> Files.newInputStream(file), null, guess -> {});
    }

    /** A file with users' text in it. Warns if its encoding has to be guessed. */
    public static BufferedReader open(Path file, Consumer<String> warn) throws IOException {
        return open(() -> Files.newInputStream(file), declaredBeside(file), warn);
    }

    public static BufferedReader open(IOSupplier<InputStream> source, @Nullable Charset beside, Consumer<String> warn)
            throws IOException {
        String head;
        try (InputStream bytes = source.get()) {
            head = new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
        Charset charset = wideEncodingOf(head);
        if (charset == null) {
            Charset declared = head.startsWith("\357\273\277") ? StandardCharsets.UTF_8 : declaredInXml(head);
            charset = Encodings.of(source, beside == null || head.startsWith("\357\273\277") ? declared : beside, warn);
        }
        BufferedReader text = new BufferedReader(new InputStreamReader(source.get(), charset));
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }

    /** A whole file of a few lines, stripped. */
    public static String read(Path file) throws IOException {
        if (Files.size(file) > LONGEST_SIDECAR) {
            throw new BadInputException(file.getFileName() + " is over 1 MB, the limit for such a file.");
        }
        try (Reader reader = open(file)) {
            return IOUtils.toString(reader).strip();
        }
    }

    /** The encoding that a file's {@code .cpg} names, or the {@code .cst} that GeoServer writes in its place. */
    public static @Nullable Charset declaredBeside(Path file) throws IOException {
        Optional<Path> sidecar = Sidecars.find(file, "cpg").or(() -> Sidecars.find(file, "cst"));
        // Beside a shapefile of the same name, it speaks for that.
        boolean isAnothers = !Sidecars.extension(file).equals("dbf")
                && Sidecars.find(file, "dbf").isPresent();
        return sidecar.isEmpty() || isAnothers ? null : CodePages.named(read(sidecar.get()));
    }

    /** UTF-16 and UTF-32 show by their marks, or by the zeros in their first character. */
    private static @Nullable Charset wideEncodingOf(String head) {
        if (head.matches("(?s)(\377\376|[^\0]\0)\0\0.*") || head.startsWith("\0\0")) {
            return Charset.forName(head.startsWith("\0") ? "UTF-32BE" : "UTF-32LE");
        }
        if (head.startsWith("\376\377") || head.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        return head.startsWith("\377\376") || head.startsWith("\0", 1) ? StandardCharsets.UTF_16LE : null;
    }

    /** A declaration of UTF-16 that can be read as ASCII is not true. */
    private static @Nullable Charset declaredInXml(String head) {
        Matcher declaration = XML_DECLARATION.matcher(head);
        return declaration.lookingAt() && !declaration.group(1).matches("(?i)UTF-?(16|32).*")
                ? CodePages.named(declaration.group(1))
                : null;
    }
}
