package org.ridgeline.formats.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML in which all text stays text. Names carry their prefixes, and attributes are names and values in turn. */
public final class XmlWriter {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    @FunctionalInterface
    private interface Step {
        void take() throws XMLStreamException;
    }

    public XmlWriter(Writer out) {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    public XmlWriter open(String name, Object... attributes) {
        return take(() -> {
            xml.writeStartElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i].toString(), allowed(attributes[i + 1]));
            }
        });
    }

    public XmlWriter text(Object text) {
        return take(() -> xml.writeCharacters(allowed(text)));
    }

    public XmlWriter leaf(String name, Object text, Object... attributes) {
        return open(name, attributes).text(text).close();
    }

    /** Ends the innermost element. */
    public XmlWriter close() {
        return take(xml::writeEndElement);
    }

    /** Ends the open tag and hands over what is buffered, so that markup can follow from elsewhere. */
    public XmlWriter flush() {
        return text("").take(xml::flush);
    }

    /** Ends all elements. */
    public void finish() {
        take(xml::writeEndDocument).take(xml::flush);
    }

    private static String allowed(Object text) {
        return FORBIDDEN.matcher(text.toString()).replaceAll(" ");
    }

    private XmlWriter take(Step step) {
        try {
            step.take();
            return this;
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }
}
