package org.ridgeline.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.ridgeline.formats.xml.XmlWriter;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Repeats a request's inputs and wanted outputs in its response.
 *
 * @param markup the XML within an input, by the input's name, with the namespaces that our own tree does not keep
 */
record Lineage(Map<String, String> markup) {
    static final Lineage WITHOUT_MARKUP = new Lineage(Map.of());

    /** What the schemas take as one. */
    private static final String MIME_TYPE = "(application|image|text)/.+";

    /** For a request that has been read as an {@link Execute} already. */
    static Lineage of(byte[] request) throws IOException {
        try {
            DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultNSInstance();
            parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Node root = parser.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(request))
                    .getDocumentElement();
            Map<String, String> markup = new HashMap<>();
            for (Node input : children(root, "DataInputs")
                    .flatMap(inputs -> children(inputs, "Input"))
                    .toList()) {
                Optional<Node> name = children(input, "Identifier").findFirst();
                Optional<Node> content = children(input, "Reference|Data")
                        .flatMap(value -> children(value, "Body|ComplexData"))
                        .flatMap(holder -> children(holder, ".*"))
                        .findFirst();
                if (name.isPresent() && content.isPresent()) {
                    markup.put(name.get().getTextContent().strip(), textOf(content.get()));
                }
            }
            return new Lineage(markup);
        } catch (ParserConfigurationException | SAXException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The bytes are those under the writer. */
    void write(Execute request, XmlWriter xml, OutputStream bytes) throws IOException {
        if (!request.inputs().isEmpty()) {
            xml.open("wps:DataInputs");
            for (Map.Entry<String, Execute.Given> input : request.inputs().entrySet()) {
                xml.open("wps:Input").leaf("ows:Identifier", input.getKey());
                writeValue(input.getKey(), input.getValue(), xml, bytes);
                xml.close();
            }
            xml.close();
        }
        xml.open("wps:OutputDefinitions");
        request.outputs()
                .forEach((name, wanted) -> xml.open(
                                "wps:Output",
                                "mimeType",
                                wanted.format().mimeType(),
                                "asReference",
                                wanted.asReference())
                        .leaf("ows:Identifier", name)
                        .close());
        xml.close();
    }

    private void writeValue(String name, Execute.Given given, XmlWriter xml, OutputStream bytes) throws IOException {
        String mimeType = given.mimeType().matches(MIME_TYPE) ? given.mimeType() : "";
        if (given.href().isEmpty()) {
            xml.open("wps:Data");
            if (given.isLiteral()) {
                xml.open("wps:LiteralData", unlessEmpty("uom", given.uom()));
            } else {
                xml.open("wps:ComplexData", unlessEmpty("mimeType", mimeType));
            }
            writeContent(name, given, xml, bytes);
            xml.close().close();
        } else if (given.markup().isPresent()) {
            xml.open("wps:Reference", "xlink:href", given.href(), "method", "POST")
                    .open("wps:Body");
            writeContent(name, given, xml, bytes);
            xml.close().close();
        } else {
            xml.leaf("wps:Reference", "", "xlink:href", given.href());
        }
    }

    private void writeContent(String name, Execute.Given given, XmlWriter xml, OutputStream bytes) throws IOException {
        String own = markup.get(name);
        if (own == null) {
            xml.text(given.text());
        } else {
            xml.flush();
            bytes.write(own.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Object[] unlessEmpty(String attribute, String value) {
        return value.isEmpty() ? new Object[0] : new Object[] {attribute, value};
    }

    private static Stream<Node> children(Node parent, String names) {
        NodeList all = parent.getChildNodes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(child -> child.getNodeType() == Node.ELEMENT_NODE
                        && child.getLocalName().matches(names));
    }

    private static String textOf(Node element) throws TransformerException {
        Transformer copier = TransformerFactory.newDefaultInstance().newTransformer();
        copier.setOutputProperty(OutputKeys.METHOD, "xml");
        copier.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter text = new StringWriter();
        copier.transform(new DOMSource(element), new StreamResult(text));
        return text.toString();
    }
}
