package org.ridgeline.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Opens text whose encoding nobody wrote down. */
public final class TextFiles {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private TextFiles() {}

    /** Follows a byte-order mark; else reads UTF-8 if the whole file is that, and Windows-1252 if not. */
    public static BufferedReader open(Path file) throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setPath(file)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        Charset charset = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : guess(file);
        return new BufferedReader(new InputStreamReader(bytes, charset));
    }

    /** A whole file of a few lines, stripped. */
    public static String read(Path file) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = open(file)) {
            reader.transferTo(text);
        }
        return text.toString().strip();
    }

    private static Charset guess(Path file) throws IOException {
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), strict)) {
            int first = reader.read();
            if (first == 0 || reader.read() == 0) {
                return first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
            reader.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WESTERN;
        }
    }
}
