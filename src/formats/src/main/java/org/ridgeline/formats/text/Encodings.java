package org.ridgeline.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Settles the encoding of text in which ASCII stands for itself. */
public final class Encodings {
    private static final int SAMPLE_WORDS = 500;
    private static final int LONGEST_WORD = 60;

    /** No byte of a double-byte character is lower. */
    private static final int FIRST_WORD_BYTE = 0x40;

    private Encodings() {}

    /** UTF-8 and Windows-1252 are what programs declare without looking, so those count only if the bytes agree. */
    public static boolean isBelieved(@Nullable Charset declared) {
        return declared != null && !declared.equals(UTF_8) && !declared.equals(CodePages.WESTERN);
    }

    /** The declared encoding, or else UTF-8, or else the likeliest code page, with a warning. */
    public static Charset of(IOSupplier<InputStream> source, @Nullable Charset declared, Consumer<String> warn)
            throws IOException {
        if (declared != null && isBelieved(declared)) {
            return declared;
        }
        try (InputStream bytes = source.get()) {
            if (isUtf8(bytes)) {
                return UTF_8;
            }
        }
        if (CodePages.WESTERN.equals(declared)) {
            return CodePages.WESTERN;
        }
        List<byte[]> sample = sample(source);
        List<byte[]> words = new ArrayList<>();
        for (byte[] word : sample) {
            if (!isUtf8(new ByteArrayInputStream(word))) {
                words.add(word);
            }
        }
        if (2 * words.size() <= sample.size()) {
            warn.accept("Its text is UTF-8 but for some characters, which cannot be read.");
            return UTF_8;
        }
        Charset guess = CodePageGuess.of(sample);
        warn.accept("Its text is not UTF-8, and it declares no other encoding. It is read as " + guess.name()
                + ", which gives \"" + new String(words.get(0), guess)
                + "\". If that is wrong, save it as UTF-8, or put a .cpg that names its code page beside it.");
        return guess;
    }

    private static boolean isUtf8(InputStream bytes) throws IOException {
        try {
            new InputStreamReader(bytes, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    /** A long word is cut between two characters of UTF-8, so that it stays sound if it was. */
    private static boolean isContinuation(int next) {
        return next >> 6 == 2;
    }

    /** The first distinct words that have bytes beyond ASCII. */
    private static List<byte[]> sample(IOSupplier<InputStream> source) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        try (InputStream bytes = new BufferedInputStream(source.get())) {
            StringBuilder word = new StringBuilder();
            boolean beyondAscii = false;
            for (int next = 0; next >= 0 && words.size() < SAMPLE_WORDS; ) {
                next = bytes.read();
                if (next < FIRST_WORD_BYTE || word.length() >= LONGEST_WORD + (isContinuation(next) ? 3 : 0)) {
                    if (beyondAscii) {
                        words.add(word.toString());
                    }
                    word.setLength(0);
                    beyondAscii = false;
                }
                if (next >= FIRST_WORD_BYTE) {
                    word.append((char) next);
                    beyondAscii |= next > 0x7F;
                }
            }
        }
        return words.stream().map(word -> word.getBytes(ISO_8859_1)).toList();
    }
}
