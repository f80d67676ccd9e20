package org.ridgeline.process.routing.tags;

import java.util.Map;
import java.util.StringJoiner;

/** Tags as one text, in the form of PostgreSQL's hstore that ogr2ogr writes: "key"=>"value","key"=>"value". */
public final class Hstore {
    private Hstore() {}

    public static String write(Map<String, String> tags) {
        StringJoiner text = new StringJoiner(",");
        tags.forEach((key, value) -> text.add(quoted(key) + "=>" + quoted(value)));
        return text.toString();
    }

    /** Adds the pairs of a text. Returns false if it breaks off, as a long one does in a shapefile, or is something else. */
    static boolean read(String text, Map<String, String> tags) {
        StringBuilder key = new StringBuilder();
        StringBuilder value = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int afterKey = readQuoted(text, at, key);
            at = afterKey < 0 || !text.startsWith("=>", afterKey) ? -1 : readQuoted(text, afterKey + 2, value);
            if (at < 0) {
                return false;
            }
            tags.put(key.toString(), value.toString());
        }
        return true;
    }

    /** Returns where the text goes on after the closing quote, or -1. */
    private static int readQuoted(String text, int from, StringBuilder into) {
        into.setLength(0);
        int at = from;
        while (at < text.length() && (text.charAt(at) == ',' || text.charAt(at) == ' ')) {
            at++;
        }
        if (!text.startsWith("\"", at++)) {
            return -1;
        }
        for (; at < text.length() && text.charAt(at) != '"'; at++) {
            into.append(text.charAt(text.charAt(at) == '\\' && at + 1 < text.length() ? ++at : at));
        }
        return at < text.length() ? at + 1 : -1;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
