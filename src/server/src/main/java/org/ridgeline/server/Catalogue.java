package org.ridgeline.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.formats.Format;
import org.ridgeline.formats.xml.XmlWriter;
import org.ridgeline.process.Processes;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.InputSpec;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.ProcessSpec;

/** The processes, as GetCapabilities and DescribeProcess tell of them. */
final class Catalogue {

    private Catalogue() {}

    static ProcessSpec find(String identifier) {
        return Processes.all().stream()
                .filter(process -> identifier.equals(process.name())
                        || identifier.equals(Processes.NAMESPACE + ":" + process.name()))
                .findFirst()
                .orElseThrow(() -> OwsException.invalid("Identifier", "There is no process named " + identifier + "."));
    }

    /** The formats in which an input or an output travels. The first is its default. */
    static List<Format> formatsOf(DataKind kind) {
        return Format.of(kind).stream()
                .filter(format -> !format.mimeTypes().isEmpty())
                .toList();
    }

    /** The one that a request names, or the default if it names none. */
    static Format formatNamed(String mimeType, String parameter, DataKind kind) {
        List<Format> offered = formatsOf(kind);
        return mimeType.isEmpty() || offered.contains(Format.TEXT)
                ? offered.get(0)
                : offered.stream()
                        .filter(format -> format.mimeTypes().stream()
                                .anyMatch(known -> known.replace(" ", "").equalsIgnoreCase(mimeType.replace(" ", ""))))
                        .findFirst()
                        .orElseThrow(() -> OwsException.invalid(
                                parameter,
                                "`" + parameter + "` cannot be " + mimeType + ". It can be "
                                        + offered.stream().map(Format::mimeType).collect(Collectors.joining(", "))
                                        + "."));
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
        Processes.all()
                .forEach(process -> brief(xml.open("wps:Process", "wps:processVersion", "1.0.0"), process)
                        .close());
        xml.close().open("wps:Languages");
        Stream.of("wps:Default", "wps:Supported")
                .forEach(tag -> xml.open(tag).leaf("ows:Language", "en").close());
    }

    static void describe(XmlWriter xml, List<ProcessSpec> processes) {
        Documents.open(xml, "wps:ProcessDescriptions");
        for (ProcessSpec process : processes) {
            xml.open(
                    "ProcessDescription",
                    "wps:processVersion",
                    "1.0.0",
                    "storeSupported",
                    true,
                    "statusSupported",
                    true);
            brief(xml, process).open("DataInputs");
            for (InputSpec input : process.inputs().values()) {
                xml.open("Input", "minOccurs", input.declared().required() ? 1 : 0, "maxOccurs", 1);
                titled(xml, input.name(), input.declared().label(), input.help());
                if (openValue(xml, input.kind(), "Data")) {
                    units(xml, Units.symbolsOf(input));
                    allowed(xml, input);
                }
                xml.close().close();
            }
            xml.close().open("ProcessOutputs");
            for (Output output : process.outputs().values()) {
                openValue(
                        titled(xml.open("Output"), output.name(), output.label(), output.help()),
                        output.kind(),
                        "Output");
                xml.close().close();
            }
            xml.close().close();
        }
    }

    static XmlWriter brief(XmlWriter xml, ProcessSpec process) {
        return titled(
                xml,
                Processes.NAMESPACE + ":" + process.name(),
                process.declared().title(),
                process.declared().description());
    }

    private static XmlWriter titled(XmlWriter xml, String identifier, String title, String help) {
        return xml.leaf("ows:Identifier", identifier).leaf("ows:Title", title).leaf("ows:Abstract", help);
    }

    /** Opens the description of a value, and returns whether that is a literal. */
    private static boolean openValue(XmlWriter xml, DataKind kind, String role) {
        List<Format> formats = formatsOf(kind);
        if (formats.contains(Format.TEXT)) {
            String type = Map.of(DataKind.NUMBER, "double", DataKind.INTEGER, "int", DataKind.BOOLEAN, "boolean")
                    .getOrDefault(kind, "string");
            xml.open("Literal" + role).leaf("ows:DataType", type, "ows:reference", "xs:" + type);
            return true;
        }
        formats(xml.open("Complex" + role).open("Default"), formats.subList(0, 1));
        formats(xml.open("Supported"), formats);
        return false;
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

    private static void allowed(XmlWriter xml, InputSpec input) {
        if (!input.choices().isEmpty()) {
            xml.open("ows:AllowedValues");
            input.choices().forEach(choice -> xml.leaf("ows:Value", choice));
            xml.close();
        } else {
            xml.leaf("ows:AnyValue", "");
        }
        input.preset().ifPresent(value -> xml.leaf("DefaultValue", value));
    }

    private static void formats(XmlWriter xml, List<Format> formats) {
        for (Format format : formats) {
            xml.open("Format")
                    .leaf("MimeType", format.mimeType())
                    .leaf("Encoding", format.isBinary() ? "base64" : "UTF-8")
                    .close();
        }
        xml.close();
    }
}
