package org.ridgeline.formats.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.TextFiles;
import org.xml.sax.InputSource;

/** An element of a document that was parsed with no DTD, and so with no entities. Names match in any namespace. */
public final class Xml {
    private final @Nullable Xml parent;
    private final String name;

    /** Names and values in turn. */
    private final String[] attributes;

    /** Its texts and elements, in order. */
    final List<Object> content = new ArrayList<>(1);

    Xml(@Nullable Xml parent, String name, String[] attributes) {
        this.parent = parent;
        this.name = name;
        this.attributes = attributes;
    }

    public static Xml parse(InputStream bytes) throws IOException {
        return new XmlTree(new ReadBudget(), element -> false).parse(new InputSource(bytes));
    }

    /** Text whose encoding is settled, whatever it declares. */
    public static Xml parse(String text) throws IOException {
        return parse(new StringReader(text), new ReadBudget(), element -> false);
    }

    public static Xml parse(Path file) throws IOException {
        try (Reader text = TextFiles.open(file)) {
            return parse(text, new ReadBudget(), element -> false);
        }
    }

    /**
     * Parses a document of any length. Each element is shown to a taker as it ends, and those that it takes are left out
     * of the tree.
     */
    public static Xml parse(Reader text, ReadBudget memory, Predicate<Xml> taker) throws IOException {
        return new XmlTree(memory, taker).parse(text);
    }

    /** The same for UTF-8, all of whose elements matter only to the taker. */
    public static void stream(InputStream bytes, ReadBudget memory, Predicate<Xml> taker) throws IOException {
        new XmlTree(memory, taker)
                .parse(new InputStreamReader(
                        BOMInputStream.builder().setInputStream(bytes).get(), StandardCharsets.UTF_8));
    }

    public String name() {
        return name;
    }

    public boolean is(String... names) {
        return Arrays.asList(names).contains(name);
    }

    public @Nullable Xml parent() {
        return parent;
    }

    public boolean isChildOf(String... names) {
        return parent != null && parent.is(names);
    }

    public String text() {
        return rawText().strip();
    }

    /** Its text with the spaces round it. */
    public String rawText() {
        return join(true);
    }

    /** Its text without that of its children. */
    public String ownText() {
        return join(false);
    }

    /** Empty where there is none. */
    public String attribute(String wanted) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(wanted)) {
                return attributes[i + 1];
            }
        }
        return "";
    }

    /** Shows each attribute's name and value. */
    public void forEachAttribute(BiConsumer<String, String> visitor) {
        for (int i = 0; i < attributes.length; i += 2) {
            visitor.accept(attributes[i], attributes[i + 1]);
        }
    }

    public List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (Object part : content) {
            if (part instanceof Xml child) {
                children.add(child);
            }
        }
        return children;
    }

    /** The texts of the children that have none of their own, by name and in order. */
    public Map<String, String> leaves() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Xml child : children()) {
            if (child.children().isEmpty()) {
                texts.put(child.name, child.text());
            }
        }
        return texts;
    }

    public Optional<Xml> child(String wanted) {
        for (Object part : content) {
            if (part instanceof Xml child && child.name.equals(wanted)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The outermost descendants with any of some names, in order. */
    public List<Xml> find(String... names) {
        List<Xml> found = new ArrayList<>();
        collect(names, found);
        return found;
    }

    private void collect(String[] names, List<Xml> found) {
        for (Object part : content) {
            if (part instanceof Xml child && child.is(names)) {
                found.add(child);
            } else if (part instanceof Xml child) {
                child.collect(names, found);
            }
        }
    }

    private String join(boolean withChildren) {
        if (content.size() == 1 && content.get(0) instanceof String only) {
            return only;
        }
        StringBuilder text = new StringBuilder();
        for (Object part : content) {
            text.append(part instanceof Xml child ? (withChildren ? child.rawText() : "") : part);
        }
        return text.toString();
    }
}
