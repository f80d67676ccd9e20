package org.ridgeline.formats.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.formats.files.MappedFiles;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.text.CodePages;
import org.ridgeline.process.definition.Numbers;

/** The words and numbers of a mesh file, which may be text with binary arrays between its lines. */
final class Tokens {
    private static final int LONGEST_WORD = 1000;
    private static final int QUOTED_LENGTH = 20;
    private static final int BYTE_ORDER_MARK = 0xEFBBBF;
    private static final int TEXT_BYTES = 100;
    private static final int REFERENCE_BYTES = 8;

    private final ByteBuffer bytes;
    private final ReadBudget memory;
    private final Map<String, String> texts = new HashMap<>();
    private boolean binary;

    /** The kinds of number that a binary array may hold. */
    enum NumberType {
        INT8(1),
        UINT8(1),
        INT16(2),
        UINT16(2),
        INT32(4),
        UINT32(4),
        INT64(8),
        FLOAT32(4),
        FLOAT64(8);

        final int size;

        NumberType(int size) {
            this.size = size;
        }

        /** By its name in VTK's legacy or XML files. */
        static NumberType named(String name) {
            return switch (name.toLowerCase(Locale.ROOT).replaceFirst("^vtktype", "")) {
                case "char", "signed_char", "int8" -> INT8;
                case "unsigned_char", "uint8" -> UINT8;
                case "short", "int16" -> INT16;
                case "unsigned_short", "uint16" -> UINT16;
                case "int", "int32", "vtkidtype" -> INT32;
                case "unsigned_int", "uint32" -> UINT32;
                case "long", "unsigned_long", "int64", "uint64" -> INT64;
                case "float", "float32" -> FLOAT32;
                case "double", "float64" -> FLOAT64;
                default ->
                    throw new BadInputException("It has an array of " + name + ", which is not a kind of number.");
            };
        }
    }

    Tokens(ByteBuffer bytes, ReadBudget memory) {
        this.bytes = bytes;
        this.memory = memory;
    }

    static Tokens of(Path file, ReadBudget memory) throws IOException {
        ByteBuffer bytes = MappedFiles.map(file, "a mesh");
        boolean isMarked = bytes.limit() > 3 && bytes.getInt(0) >>> 8 == BYTE_ORDER_MARK;
        return new Tokens(bytes.position(isMarked ? 3 : 0), memory);
    }

    /** The letters of text that was read a byte to a character: as UTF-8 if it is that, and else as Windows-1252. */
    static String decode(String raw) {
        byte[] encoded = raw.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(encoded, StandardCharsets.UTF_8);
        return text.indexOf(0xFFFD) < 0 ? text : new String(encoded, CodePages.WESTERN);
    }

    /** As much of a word as a message quotes. */
    static String start(String word) {
        return word.substring(0, Math.min(QUOTED_LENGTH, word.length())).replaceAll("\\P{Print}", "?");
    }

    /** From now on, numbers with a type are binary. */
    Tokens binary(ByteOrder order) {
        binary = true;
        bytes.order(order);
        return this;
    }

    boolean isBinary() {
        return binary;
    }

    boolean isAtEnd() {
        return !bytes.hasRemaining();
    }

    boolean hasNumber() {
        while (!binary && bytes.hasRemaining() && peek() <= ' ') {
            bytes.get();
        }
        return bytes.hasRemaining();
    }

    /** Empty at the end. A # starts a comment. */
    String word() {
        while (bytes.hasRemaining() && (peek() <= ' ' || peek() == '#')) {
            if (bytes.get() == '#') {
                line();
            }
        }
        StringBuilder word = new StringBuilder();
        while (bytes.hasRemaining() && peek() > ' ' && word.length() < LONGEST_WORD) {
            word.append((char) (bytes.get() & 0xFF));
        }
        return word.toString();
    }

    /** Takes the next word if it is a given one, in any case. */
    boolean skip(String expected) {
        int start = bytes.position();
        boolean found = word().equalsIgnoreCase(expected);
        bytes.position(found ? bytes.position() : start);
        return found;
    }

    /** The rest of the line. */
    String line() {
        StringBuilder line = new StringBuilder();
        while (bytes.hasRemaining() && peek() != '\n') {
            char next = (char) (bytes.get() & 0xFF);
            line.append(line.length() < LONGEST_WORD ? String.valueOf(next) : "");
        }
        bytes.position(Math.min(bytes.limit(), bytes.position() + 1));
        return line.toString().strip();
    }

    /** The rest of the line, however long. It must have its end. */
    String wholeLine() {
        int end = bytes.position();
        while (end < bytes.limit() && bytes.get(end) != '\n') {
            end++;
        }
        return raw(end + 1 - bytes.position()).strip();
    }

    /** So many bytes as text. */
    String text(double length) {
        return shared(decode(raw(length)));
    }

    /** One copy of a text that many cells have. */
    String shared(String text) {
        String known = texts.putIfAbsent(text, text);
        memory.take(REFERENCE_BYTES + (known == null ? TEXT_BYTES + (long) text.length() : 0));
        return known == null ? text : known;
    }

    /** A number that is text even in a binary file. */
    double number() {
        String word = word();
        double number = Numbers.parseDecimal(word);
        if (Double.isNaN(number) && !word.matches("(?i)[-+]?(nan|inf|infinity)")) {
            throw new BadInputException(
                    word.isEmpty() ? "It is cut short." : "It has \"" + start(word) + "\" where a number should be.");
        }
        return number;
    }

    double number(NumberType type) {
        if (!binary) {
            return number();
        }
        if (bytes.remaining() < type.size) {
            throw new BadInputException("It is cut short.");
        }
        return switch (type) {
            case INT8 -> bytes.get();
            case UINT8 -> bytes.get() & 0xFF;
            case INT16 -> bytes.getShort();
            case UINT16 -> bytes.getChar();
            case INT32 -> bytes.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
            case INT64 -> (double) bytes.getLong();
            case FLOAT32 -> bytes.getFloat();
            case FLOAT64 -> bytes.getDouble();
        };
    }

    double[] numbers(double count, NumberType type) {
        double[] numbers = new double[memory.arrayOf(checked(count), Double.BYTES)];
        Arrays.setAll(numbers, i -> number(type));
        return numbers;
    }

    /** All that are left. */
    double[] rest(NumberType type) {
        if (binary) {
            return numbers(Math.ceil((double) bytes.remaining() / type.size), type);
        }
        DoubleList numbers = new DoubleList();
        while (hasNumber()) {
            memory.check(2.5 * Double.BYTES * numbers.size());
            numbers.add(number(type));
        }
        return numbers.toArray();
    }

    /** Binary ones are packed eight to a byte, from its top. */
    double[] bits(double count) {
        if (!binary) {
            return numbers(count, NumberType.UINT8);
        }
        double[] packed = numbers(Math.ceil(count / 8), NumberType.UINT8);
        double[] bits = new double[memory.arrayOf(Math.max(0, count), Double.BYTES)];
        Arrays.setAll(bits, i -> (int) packed[i / 8] >> 7 - i % 8 & 1);
        return bits;
    }

    int count() {
        return checked(number());
    }

    /** A count of things that follow, each of which takes a byte at least. */
    int checked(double count) {
        if (!(count >= 0 && count <= bytes.limit() && count == (int) count)) {
            throw new BadInputException("It claims " + (Double.isFinite(count) ? Numbers.text(count) : "endless")
                    + " items, which it cannot hold. It may be cut short.");
        }
        return (int) count;
    }

    private String raw(double length) {
        if (length > bytes.remaining()) {
            throw new BadInputException("It is cut short.");
        }
        byte[] text = new byte[memory.arrayOf(length, 4)];
        bytes.get(text);
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private int peek() {
        return bytes.get(bytes.position()) & 0xFF;
    }
}
