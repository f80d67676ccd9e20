package org.ridgeline.server;

import static org.ridgeline.process.RidgelineProcessFactory.PROCESSES;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.ridgeline.formats.xml.XmlWriter;

/** The processes, as GetCapabilities and DescribeProcess tell of them. */
final class Catalogue {

    private Catalogue() {}

    static List<Name> names() {
        return PROCESSES.getNames().stream()
                .sorted(Comparator.comparing(Name::getLocalPart))
                .toList();
    }

    static Name find(String identifier) {
        return names().stream()
                .filter(name -> name.toString().equals(identifier)
                        || name.getLocalPart().equals(identifier))
                .findFirst()
                .orElseThrow(() -> OwsException.invalid("Identifier", "There is no process named " + identifier + "."));
    }

    static void capabilities(XmlWriter xml, String endpoint) {
        Documents.open(xml, "wps:Capabilities")
                .open("ows:ServiceIdentification")
                .leaf("ows:Title", "Ridgeline")
                .leaf("ows:Abstract", "Exact terrain analysis.")
                .leaf("ows:ServiceType", "WPS")
                .leaf("ows:ServiceTypeVersion", "1.0.0")
                .close();
        xml.open("ows:ServiceProvider")
                .leaf("ows:ProviderName", "Ridgeline")
                .leaf("ows:ServiceContact", "")
                .close()
                .open("ows:OperationsMetadata");
        for (String operation : List.of("GetCapabilities", "DescribeProcess", "Execute")) {
            xml.open("ows:Operation", "name", operation)
                    .open("ows:DCP")
                    .open("ows:HTTP")
                    .leaf("ows:Get", "", "xlink:href", endpoint)
                    .leaf("ows:Post", "", "xlink:href", endpoint)
                    .close()
                    .close()
                    .close();
        }
        xml.close().open("wps:ProcessOfferings");
        names().forEach(name -> brief(xml.open("wps:Process", "wps:processVersion", "1.0.0"), name)
                .close());
        xml.close().open("wps:Languages");
        Stream.of("wps:Default", "wps:Supported")
                .forEach(tag -> xml.open(tag).leaf("ows:Language", "en").close());
    }

    static void describe(XmlWriter xml, List<Name> processes) {
        Documents.open(xml, "wps:ProcessDescriptions");
        for (Name name : processes) {
            brief(
                            xml.open(
                                    "ProcessDescription",
                                    "wps:processVersion",
                                    "1.0.0",
                                    "storeSupported",
                                    true,
                                    "statusSupported",
                                    true),
                            name)
                    .open("DataInputs");
            PROCESSES
                    .getParameterInfo(name)
                    .values()
                    .forEach(input -> parameter(
                            xml.open("Input", "minOccurs", input.minOccurs > 0 ? 1 : 0, "maxOccurs", 1),
                            input,
                            "Data"));
            xml.close().open("ProcessOutputs");
            PROCESSES
                    .getResultInfo(name, null)
                    .values()
                    .forEach(output -> parameter(xml.open("Output"), output, "Output"));
            xml.close().close();
        }
    }

    static XmlWriter brief(XmlWriter xml, Name name) {
        return xml.leaf("ows:Identifier", name)
                .leaf("ows:Title", PROCESSES.getTitle(name))
                .leaf("ows:Abstract", PROCESSES.getDescription(name));
    }

    private static void parameter(XmlWriter xml, Parameter<?> parameter, String role) {
        xml.leaf("ows:Identifier", parameter.key)
                .leaf("ows:Title", role.equals("Data") ? parameter.title : parameter.key)
                .leaf("ows:Abstract", parameter.description);
        List<Encoding> encodings = Encoding.of(parameter);
        if (encodings.contains(Encoding.TEXT)) {
            String type = Map.of(Double.class, "double", Integer.class, "int", Boolean.class, "boolean")
                    .getOrDefault(parameter.type, "string");
            xml.open("Literal" + role).leaf("ows:DataType", type, "ows:reference", "xs:" + type);
            if (role.equals("Data")) {
                units(xml, Units.symbolsOf(parameter));
                allowed(xml, parameter);
            }
        } else {
            formats(xml.open("Complex" + role).open("Default"), encodings.subList(0, 1));
            formats(xml.open("Supported"), encodings);
        }
        xml.close().close();
    }

    private static void units(XmlWriter xml, List<String> symbols) {
        if (!symbols.isEmpty()) {
            xml.open("UOMs")
                    .open("Default")
                    .leaf("ows:UOM", symbols.get(0))
                    .close()
                    .open("Supported");
            symbols.forEach(symbol -> xml.leaf("ows:UOM", symbol));
            xml.close().close();
        }
    }

    private static void allowed(XmlWriter xml, Parameter<?> input) {
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
            xml.open("ows:AllowedValues");
            options.forEach(option -> xml.leaf("ows:Value", option));
            xml.close();
        } else {
            xml.leaf("ows:AnyValue", "");
        }
        if (input.sample != null) {
            xml.leaf("DefaultValue", input.sample);
        }
    }

    private static void formats(XmlWriter xml, List<Encoding> encodings) {
        for (Encoding encoding : encodings) {
            xml.open("Format")
                    .leaf("MimeType", encoding.mimeType())
                    .leaf("Encoding", encoding.isBinary() ? "base64" : "UTF-8")
                    .close();
        }
        xml.close();
    }
}
