package org.ridgeline.process.crs.wkt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.engine.BadInputException;

/** A keyword of WKT with what its brackets hold. Version 2's keywords are given version 1's names. */
record Element(String keyword, List<String> values, List<Element> children) {
    private static final int MAX_DEPTH = 20;
    private static final Map<String, String> SYNONYMS = new HashMap<>();

    static {
        for (String names : List.of(
                "PROJCS PROJCRS PROJECTEDCRS",
                "GEOGCS GEOGCRS GEODCRS GEOGRAPHICCRS GEODETICCRS BASEGEOGCRS BASEGEODCRS",
                "VERT_CS VERTCS VERTCRS VERTICALCRS",
                "COMPD_CS COMPOUNDCRS HVCOORDSYS",
                "LOCAL_CS ENGCRS ENGINEERINGCRS",
                "DATUM ENSEMBLE TRF GEODETICDATUM",
                "SPHEROID ELLIPSOID",
                "PRIMEM PRIMEMERIDIAN",
                "PROJECTION METHOD",
                "UNIT LENGTHUNIT ANGLEUNIT SCALEUNIT",
                "AUTHORITY ID")) {
            String[] words = names.split(" ", -1);
            for (String word : words) {
                SYNONYMS.put(word, words[0]);
            }
        }
    }

    /** The elements of a text, as the children of one with no keyword. */
    static Element parse(String text) {
        Parser parser = new Parser(text);
        Element root = parser.contents("", 0);
        if (parser.at < text.length()) {
            throw parser.malformed();
        }
        return root;
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    double number(int index) {
        try {
            return Double.parseDouble(index < values.size() ? values.get(index) : "");
        } catch (NumberFormatException e) {
            throw new BadInputException("its " + keyword + " lacks a number.", e);
        }
    }

    List<Element> all(String wanted) {
        List<Element> found = new ArrayList<>(children);
        found.removeIf(child -> !child.keyword.equals(wanted));
        return found;
    }

    Optional<Element> find(String wanted) {
        return all(wanted).stream().findFirst();
    }

    Element get(String wanted) {
        return find(wanted).orElseThrow(() -> new BadInputException("its " + keyword + " has no " + wanted + "."));
    }

    /** Its EPSG code, or 0. */
    int code() {
        for (Element id : all("AUTHORITY")) {
            if (id.name().equalsIgnoreCase("EPSG")
                    && id.values.size() > 1
                    && id.values.get(1).matches("\\d{1,9}")) {
                return Integer.parseInt(id.values.get(1));
            }
        }
        return 0;
    }

    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        /** Reads up to a closing bracket, or to the end. */
        Element contents(String keyword, int depth) {
            Element element =
                    new Element(SYNONYMS.getOrDefault(keyword, keyword), new ArrayList<>(), new ArrayList<>());
            for (skip(" \t\r\n,\0"); at < text.length() && !isAt("])"); skip(" \t\r\n,\0")) {
                if (isAt("\"")) {
                    element.values.add(quoted());
                    continue;
                }
                int start = at;
                while (at < text.length() && !isAt(" \t\r\n,[]()\"")) {
                    at++;
                }
                String word = text.substring(start, at);
                skip(" \t\r\n");
                if (!isAt("[(")) {
                    element.values.add(word);
                    continue;
                }
                if (depth == MAX_DEPTH) {
                    throw malformed();
                }
                at++;
                element.children.add(contents(word.toUpperCase(Locale.ROOT), depth + 1));
                if (at++ == text.length()) {
                    throw new BadInputException("its text is cut short.");
                }
            }
            return element;
        }

        /** A quote within is doubled. */
        private String quoted() {
            int start = at;
            while (isAt("\"")) {
                at = text.indexOf('"', at + 1) + 1;
                if (at == 0) {
                    throw new BadInputException("its text is cut short.");
                }
            }
            return text.substring(start + 1, at - 1).replace("\"\"", "\"");
        }

        private boolean isAt(String letters) {
            return at < text.length() && letters.indexOf(text.charAt(at)) >= 0;
        }

        private void skip(String letters) {
            while (isAt(letters)) {
                at++;
            }
        }

        BadInputException malformed() {
            return new BadInputException("its brackets do not match at character " + (at + 1) + ".");
        }
    }
}
