package org.ridgeline.server;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URL;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** The OGC's schemas of WPS 1.0.0 and OWS 1.1, from the class path and never from the network. */
final class Schemas {
    private static final Schema WPS = load();

    private Schemas() {}

    static void assertValid(String document) {
        try {
            WPS.newValidator().validate(new StreamSource(new StringReader(document)));
        } catch (SAXException | IOException e) {
            throw new AssertionError(e.getMessage() + " in " + document, e);
        }
    }

    private static Schema load() {
        try {
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar:file,file");
            factory.setResourceResolver((type, namespace, publicId, place, base) -> {
                LSInput input = inputs.createLSInput();
                input.setSystemId(
                        place.startsWith("http:")
                                ? local(place).toString()
                                : "jar:"
                                        + URI.create(base.substring("jar:".length()))
                                                .resolve(place));
                return input;
            });
            return factory.newSchema(local("http://schemas.opengis.net/wps/1.0.0/wpsAll.xsd"));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static URL local(String url) {
        return Objects.requireNonNull(
                Schemas.class.getResource(
                        url.replace("http://schemas.opengis.net/", "/ogc/").replace("http://www.w3.org/", "/w3c/")),
                url);
    }
}
