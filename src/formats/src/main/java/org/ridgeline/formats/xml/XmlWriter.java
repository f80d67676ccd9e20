package org.ridgeline.formats.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.w3c.dom.DOMException;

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

    /** A text as a name with no prefix, by the rule of XML 1.0's fourth edition, which is the strictest that readers have. */
    public static String asName(String text) {
        StringBuilder name = new StringBuilder();
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(letter -> name.append(isName("_" + letter) ? letter : "_"));
        return isName(name.toString()) ? name.toString() : "_" + name;
    }

    private static boolean isName(String text) {
        if (text.matches("\\p{ASCII}*")) {
            return text.matches("[A-Za-z_][\\w.-]*");
        }
        try {
            DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument()
                    .createElement(text);
            return true;
        } catch (DOMException notAllowed) {
            return false;
        } catch (ParserConfigurationException e) {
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
