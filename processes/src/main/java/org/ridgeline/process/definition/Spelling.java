package org.ridgeline.process.definition;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as a command spells them, and what a mistyped one was meant to be. */
public final class Spelling {
    private static final int MOST_SUGGESTIONS = 3;
    private static final int LONGEST_NAME = 100;

    private Spelling() {}

    /** Turns maxError into max-error, and LineOfSight into line-of-sight. */
    public static String kebab(String name) {
        return name.replaceAll("(?<=.)(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
    }

    /** The flag of an input or output. */
    public static String flag(String name) {
        return name.equals(Run.RESULT) ? "--output" : "--" + kebab(name);
    }

    /** Takes the name if it is free, or else the first free one of name_2, name_3 and so on. */
    public static String takeFree(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }

    /** A question with a space before it; nothing if no name is near. */
    public static String didYouMean(String typed, Collection<String> names) {
        String key = key(typed.substring(0, Math.min(typed.length(), LONGEST_NAME)));
        Map<String, Integer> distances = new TreeMap<>();
        for (String name : names) {
            int edits = LevenshteinDistance.getDefaultInstance().apply(key, key(name));
            boolean isPart = key.length() >= 3 && key(name).contains(key);
            if (edits <= 1 + key.length() / 4 || isPart) {
                distances.put(name, isPart ? Math.min(edits, 3) : edits);
            }
        }
        int least = distances.values().stream().min(Integer::compare).orElse(0);
        return distances.isEmpty()
                ? ""
                : distances.entrySet().stream()
                        .filter(name -> name.getValue() == least)
                        .map(Map.Entry::getKey)
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(MOST_SUGGESTIONS)
                        .collect(Collectors.joining(" or ", " Did you mean ", "?"));
    }

    private static String key(String name) {
        return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }
}
