package org.ridgeline.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Opens text whose encoding nobody wrote down. */
public final class TextFiles {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final char UNDECODABLE = 0xFFFD;

    private TextFiles() {}

    /** Follows a byte-order mark; else reads UTF-8 if most of its accents are that, and Windows-1252 if not. */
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
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            char[] buffer = new char[1 << 16];
            long balance = 0;
            for (int count = reader.read(buffer), done = 0; count > 0; count = reader.read(buffer), done++) {
                if (done == 0 && count > 1 && (buffer[0] == 0 || buffer[1] == 0)) {
                    return buffer[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
                }
                for (int i = 0; i < count; i++) {
                    balance += buffer[i] == UNDECODABLE ? -1 : buffer[i] > 0x7F ? 1 : 0;
                }
            }
            return balance >= 0 ? StandardCharsets.UTF_8 : WESTERN;
        }
    }
}
