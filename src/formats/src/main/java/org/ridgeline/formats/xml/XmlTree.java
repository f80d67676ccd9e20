package org.ridgeline.formats.xml;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.ReadBudget;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Builds a tree of {@link Xml} from the parser's events, and counts the memory of what stays in it. */
final class XmlTree extends DefaultHandler {
    private static final int MAX_DEPTH = 100;
    private static final int ELEMENT_BYTES = 100;
    private static final int STRING_BYTES = 50;

    /** What a character takes in a buffer that has just doubled, with the old one. */
    private static final int BUFFERED_BYTES = 6;

    private final ReadBudget memory;
    private final Predicate<Xml> taker;
    private final StringBuilder text = new StringBuilder();

    /** The bytes held, by the depth of the open element that holds them. */
    private final long[] held = new long[MAX_DEPTH + 2];

    private int depth;
    private long unreported;
    private @Nullable Xml open;

    XmlTree(ReadBudget memory, Predicate<Xml> taker) {
        this.memory = memory;
        this.taker = taker;
    }

    /** The parser gathers a whole attribute or comment before it reports anything, so what it reads is counted too. */
    Xml parse(Reader source) throws IOException {
        return parse(new InputSource(new FilterReader(source) {
            @Override
            public int read(char[] buffer, int start, int length) throws IOException {
                unreported += length;
                memory.check((double) BUFFERED_BYTES * unreported);
                return super.read(buffer, start, length);
            }
        }));
    }

    Xml parse(InputSource source) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", String.valueOf(MAX_DEPTH));
            parser.parse(source, this);
            return Objects.requireNonNull(open);
        } catch (SAXException e) {
            throw new BadInputException(
                    "It is not XML that can be read"
                            + (e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "") + ": "
                            + ErrorText.describe(e),
                    e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes given) {
        keepText();
        held[++depth] = 0;
        String[] attributes = new String[2 * given.getLength()];
        for (int i = 0; i < given.getLength(); i++) {
            attributes[2 * i] = given.getLocalName(i);
            attributes[2 * i + 1] = given.getValue(i);
            hold(STRING_BYTES + (long) attributes[2 * i + 1].length());
        }
        hold(ELEMENT_BYTES);
        open = new Xml(open, name, attributes);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        unreported = 0;
        memory.check(2.0 * (text.length() + length));
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        keepText();
        Xml ended = Objects.requireNonNull(open);
        Xml parent = ended.parent();
        if (parent == null) {
            return;
        }
        open = parent;
        long bytes = held[depth--];
        if (!taker.test(ended)) {
            parent.content.add(ended);
            held[depth] += bytes;
            return;
        }
        memory.release(bytes);
        // The indentation before it would pile up.
        int last = parent.content.size() - 1;
        if (last >= 0 && parent.content.get(last) instanceof String before && before.isBlank()) {
            parent.content.remove(last);
            hold(-STRING_BYTES - (long) before.length());
        }
    }

    private void keepText() {
        unreported = 0;
        if (!text.isEmpty()) {
            hold(STRING_BYTES + (long) text.length());
            Objects.requireNonNull(open).content.add(text.toString());
            text.setLength(0);
        }
    }

    private void hold(long bytes) {
        memory.take(bytes);
        held[depth] += bytes;
    }
}
