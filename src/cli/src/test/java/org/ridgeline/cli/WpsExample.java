package org.ridgeline.cli;

import java.nio.file.Path;
import java.util.Map;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.ProcessSpec;

/** A process's example as a WPS request, in the form that suits GeoServer as well as our own server. */
final class WpsExample {
    private static final String RASTER = """
                  <wps:Reference mimeType="image/tiff" xlink:href="http://geoserver/wcs" method="POST">
                    <wps:Body>
                      <wcs:GetCoverage xmlns:wcs="http://www.opengis.net/wcs/2.0" service="WCS" version="2.0.1">
                        <wcs:CoverageId>ridgeline:%s</wcs:CoverageId>
                      </wcs:GetCoverage>
                    </wps:Body>
                  </wps:Reference>
            """;
    private static final String LAYER = """
                  <wps:Reference mimeType="text/xml" xlink:href="http://geoserver/wfs" method="POST">
                    <wps:Body>
                      <wfs:GetFeature xmlns:wfs="http://www.opengis.net/wfs" service="WFS" version="1.0.0" outputFormat="GML2">
                        <wfs:Query typeName="ridgeline:%s"/>
                      </wfs:GetFeature>
                    </wps:Body>
                  </wps:Reference>
            """;

    private WpsExample() {}

    static String request(ProcessSpec process, Map<String, String> inputs, String form) {
        StringBuilder given = new StringBuilder();
        inputs.forEach((name, text) ->
                given.append("    <wps:Input>\n      <ows:Identifier>%s</ows:Identifier>\n%s    </wps:Input>\n"
                        .formatted(name, value(process.input(name).kind(), text))));
        return """
                <wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
                             xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
                  <ows:Identifier>ridgeline:%s</ows:Identifier>
                  <wps:DataInputs>
                %s  </wps:DataInputs>
                  <wps:ResponseForm>
                    %s
                  </wps:ResponseForm>
                </wps:Execute>
                """.formatted(process.name(), given, form);
    }

    private static String value(DataKind kind, String text) {
        if (text.startsWith("test-data/")) {
            String layer = Sidecars.stem(Path.of(text));
            return kind.isPrepared() ? value(DataKind.TEXT, layer) : (kind.isLayer() ? LAYER : RASTER).formatted(layer);
        }
        return (kind.isLayer()
                ? "      <wps:Data><wps:ComplexData mimeType=\"application/wkt\">POINT (%s)</wps:ComplexData></wps:Data>\n"
                        .formatted(text.replace(',', ' '))
                : "      <wps:Data><wps:LiteralData>%s</wps:LiteralData></wps:Data>\n".formatted(text));
    }
}
