package org.ridgeline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ridgeline.engine.BadInputException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a document that was parsed with no DTD, and so with no entities. Names match in any namespace. */
public record Xml(Element element) {
    private static final String MAX_DEPTH = "100";

    public static Xml parse(InputStream bytes) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new Xml(builder.parse(bytes).getDocumentElement());
        } catch (SAXException e) {
            throw new BadInputException("It is not XML that can be read: " + Faults.describe(e), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Xml parse(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return parse(bytes);
        }
    }

    public String name() {
        return element.getLocalName();
    }

    public String text() {
        return element.getTextContent().strip();
    }

    /** Its text without that of its children. */
    public String ownText() {
        return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(node -> !(node instanceof Element))
                .map(Node::getNodeValue)
                .collect(Collectors.joining());
    }

    /** Empty where there is none. */
    public String attribute(String name) {
        return IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(element.getAttributes()::item)
                .filter(attribute -> name.equals(attribute.getLocalName()))
                .map(Node::getNodeValue)
                .findFirst()
                .orElse("");
    }

    public List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new Xml(child));
            }
        }
        return children;
    }

    public Optional<Xml> child(String name) {
        return children().stream().filter(child -> child.name().equals(name)).findFirst();
    }

    /** The outermost descendants with any of some names, in order. */
    public List<Xml> find(String... names) {
        return children().stream()
                .flatMap(child ->
                        Arrays.asList(names).contains(child.name()) ? Stream.of(child) : child.find(names).stream())
                .toList();
    }
}
