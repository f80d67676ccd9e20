package org.ridgeline.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.files.ReadBudget;

/** The lines of a text, which can be put back. One that would not fit in memory once parsed is refused as it is read. */
final class Lines {
    /** What a character of WKT may come to. */
    static final int PARSED_BYTES = 16;

    private final Reader text;
    private final ReadBudget memory;
    private final Deque<String> returned = new ArrayDeque<>();
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int end;
    private boolean afterReturn;
    private int number;

    Lines(Reader text, ReadBudget memory) {
        this.text = text;
        this.memory = memory;
    }

    /** The number of the last line given, from 1. */
    int number() {
        return number;
    }

    /** Null at the end. */
    @Nullable
    String next() throws IOException {
        String line = returned.isEmpty() ? read() : returned.pop();
        number += line == null ? 0 : 1;
        return line;
    }

    void putBack(List<String> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            returned.push(lines.get(i));
        }
        number -= lines.size();
    }

    private @Nullable String read() throws IOException {
        StringBuilder line = new StringBuilder();
        while (position < end || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            memory.check((double) PARSED_BYTES * (line.length() + position - start));
            line.append(buffer, start, position - start);
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return line.toString();
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        position = 0;
        end = text.read(buffer);
        return end > 0;
    }
}
