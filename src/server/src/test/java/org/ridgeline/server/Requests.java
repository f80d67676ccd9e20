package org.ridgeline.server;

/** The parts of Execute requests, as text. */
final class Requests {
    static final String DEM = literal("dem", "jacksboro");
    static final String EYE = complex("observers", "application/wkt", "POINT (-84.25 36.6)");
    static final String REPORT = "<RawDataOutput><Identifier>report</Identifier></RawDataOutput>";

    private Requests() {}

    static String reference(String name, String href, String body) {
        return "<Input><Identifier>" + name + "</Identifier><Reference href='" + href.replace("&", "&amp;") + "'>"
                + (body.isEmpty() ? "" : "<Body>" + body + "</Body>") + "</Reference></Input>";
    }

    static String literal(String name, String value) {
        return "<Input><Identifier>" + name + "</Identifier><Data><LiteralData>" + value
                + "</LiteralData></Data></Input>";
    }

    static String complex(String name, String mimeType, String value) {
        return "<Input><Identifier>" + name + "</Identifier><Data><ComplexData mimeType='" + mimeType + "'>" + value
                + "</ComplexData></Data></Input>";
    }

    static String raw(String process, String inputs) {
        return request(
                process,
                inputs,
                "<RawDataOutput mimeType='application/json'><Identifier>result</Identifier></RawDataOutput>");
    }

    static String request(String process, String inputs, String form) {
        return "<Execute><Identifier>ridgeline:" + process + "</Identifier><DataInputs>" + inputs
                + "</DataInputs><ResponseForm>" + form + "</ResponseForm></Execute>";
    }
}
