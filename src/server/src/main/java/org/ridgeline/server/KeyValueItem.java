package org.ridgeline.server;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One {@code name=value@attribute=text} of a list in a query, which semicolons separate.
 *
 * <p>Some clients encode only the values, and others the whole list. So an encoded separator counts only in a list that
 * has no plain one, and no separator counts unless a name follows it: {@code SRID=4326;POINT (1 2)} stays whole.
 *
 * @param attributes with keys in lower case
 */
record KeyValueItem(String name, String value, Map<String, String> attributes) {
    private static final String NO_MIME_PARAMETER = "(?!(?:[ +]|%20)?(?:subtype|charset))";
    private static final String NAME = "(?:[\\w:]|%3A)++";

    /** The list is still encoded. Every item has a value or an attribute. */
    static List<KeyValueItem> inputs(String list) {
        return parse(list, "(?=$|" + NAME + "(?:[=@]|%3D|%40))");
    }

    /** The same where an item may be only a name. */
    static List<KeyValueItem> outputs(String list) {
        return parse(list, "");
    }

    /** A percent sign that begins no escape stands for itself. */
    static String decode(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }

    /** Empty where there is none. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    private static List<KeyValueItem> parse(String list, String beforeItem) {
        String semicolon = list.matches("(?is).*;" + NO_MIME_PARAMETER + beforeItem + ".*") ? ";" : "%3B";
        String at = "(?i)" + (list.contains("@") ? "@" : "%40") + "(?=" + NAME + "(?:=|%3D))";
        return Arrays.stream(list.split("(?i)" + semicolon + NO_MIME_PARAMETER + beforeItem, 0))
                .filter(item -> !item.isEmpty())
                .map(item -> of(Arrays.stream(item.split(at, -1))
                        .map(part -> decode(part).split("=", 2))
                        .toList()))
                .toList();
    }

    private static KeyValueItem of(List<String[]> pairs) {
        Map<String, String> attributes = new HashMap<>();
        pairs.stream().skip(1).forEach(pair -> attributes.putIfAbsent(pair[0].toLowerCase(Locale.ROOT), pair[1]));
        String[] first = pairs.get(0);
        return new KeyValueItem(first[0], first.length > 1 ? first[1] : "", attributes);
    }
}
