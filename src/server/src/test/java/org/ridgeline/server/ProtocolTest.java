package org.ridgeline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.server.Requests.DEM;
import static org.ridgeline.server.Requests.EYE;
import static org.ridgeline.server.Requests.REPORT;
import static org.ridgeline.server.Requests.literal;
import static org.ridgeline.server.Requests.raw;
import static org.ridgeline.server.Requests.reference;
import static org.ridgeline.server.Requests.request;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What WPS 1.0.0 asks of a server, and of one behind a proxy. */
class ProtocolTest {
    private static final String NEAR = EYE + literal("maxDistance", "200");
    private static final String EXECUTE =
            "/wps?service=WPS&version=1.0.0&request=Execute&identifier=ridgeline:Viewshed";

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = new TestServer(TestServer.SAMPLE_DATA);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theSchemasRefuseWhatIsInvalid() {
        String capabilities = server.get("/wps?request=GetCapabilities").body();
        assertThatThrownBy(() -> Schemas.assertValid(capabilities.replace("ProcessOfferings", "Offerings")))
                .hasMessageContaining("Invalid content");
    }

    @Test
    void descriptionsGiveUnits() {
        assertThat(server.get("/wps?request=DescribeProcess&identifier=all").body())
                .containsPattern("maxDistance</ows:Identifier>((?!</Input>).)*<UOMs><Default><ows:UOM>m<")
                .contains("<Default><ows:UOM>deg<", "<Default><ows:UOM>km/h<", "<Default><ows:UOM>MHz<");
        server.assertRefused("Identifier", "<DescribeProcess/>");
    }

    @ParameterizedTest
    @CsvSource({
        "maxDistance, 200, meters, 200.0",
        "maxDistance, 0.5, km, 500.0",
        "maxDistance, 1000, urn:ogc:def:uom:EPSG::9002, 304.8",
        "azimuthFrom, 3.141592653589793, rad, 180.0"
    })
    void aUnitIsConverted(String input, String value, String uom, String converted) {
        String more = input.equals("maxDistance") ? "" : literal("azimuthTo", "200");
        assertThat(server.post(request("Viewshed", DEM + EYE + more + measure(input, value, uom), REPORT))
                        .body())
                .contains("\"" + input + "\" : " + converted);
    }

    @Test
    void anyOtherUnitIsRefused() {
        server.assertRefused("can be m, km", raw("Viewshed", DEM + EYE + measure("maxDistance", "2", "furlong")));
        server.assertRefused("can be m, km", raw("Viewshed", DEM + EYE + measure("maxDistance", "2", "deg")));
        server.assertRefused("takes no uom", raw("Viewshed", DEM + EYE + measure("refraction", "0.1", "m")));
    }

    @ParameterizedTest
    @CsvSource({
        "service=WMS&request=GetCapabilities, 'WPS, not WMS'",
        "request=GetCapabilities&AcceptVersions=2.0.0, VersionNegotiationFailed",
        "version=2.0.0&request=DescribeProcess&identifier=all, not 2.0.0"
    })
    void anotherProtocolIsRefused(String query, String message) {
        assertThat(server.get("/wps?" + query).body()).contains("ExceptionReport", message);
    }

    @Test
    void theProtocolOfADocumentIsCheckedToo() {
        server.assertRefused("not WFS", raw("Viewshed", DEM + NEAR).replace("<Execute>", "<Execute service='WFS'>"));
        server.assertRefused("not 0.4", raw("Viewshed", DEM + NEAR).replace("<Execute>", "<Execute version='0.4'>"));
        assertThat(server.get("/wps?request=GetCapabilities&AcceptVersions=2.0.0,1.0.0")
                        .statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Viewshed", "VolumeProbe"})
    void lineageRepeatsARequestSoThatItRunsAgain(String process) throws IOException {
        String sample = Files.readString(TestServer.ROOT.resolve("plugin/geoserver/requests/" + process + ".xml"));
        String answer = server.post(sample.replaceFirst(
                        "<wps:RawDataOutput.*</wps:RawDataOutput>", "<wps:ResponseDocument lineage='true'/>"))
                .body();
        String inputs = answer.substring(answer.indexOf("<wps:DataInputs>"), answer.indexOf("</wps:DataInputs>"));
        String again = sample.substring(0, sample.indexOf("<wps:DataInputs>"))
                + inputs
                + sample.substring(sample.indexOf("</wps:DataInputs>"));

        assertThat(answer).contains("OutputDefinitions", "ProcessSucceeded");
        assertThat(inputs).contains("xmlns:wfs=\"http://www.opengis.net/wfs\"");
        assertThat(server.post(again).body()).isEqualTo(server.post(sample).body());
    }

    @Test
    void aFailureHasItsLineageToo() {
        String query = EXECUTE + "&DataInputs=dem=%3Cb%3E;maxDistance=2@uom=km";
        assertThat(server.get(query + "&lineage=true").body())
                .contains("ProcessFailed", ">&lt;b&gt;<", "uom=\"km\">2<");
        assertThat(server.get(query).body()).doesNotContain("DataInputs>");
    }

    @Test
    void aValueInAQueryMayHoldASemicolon() {
        String point = "SRID=4326;POINT (-84.25 36.6)";
        for (String inputs : List.of(
                "dem=jacksboro;position=" + encode(point) + ";maxDistance=0.2@uom=km;",
                "dem=jacksboro;position=" + point.replace(' ', '+') + ";maxDistance=200",
                encode("dem=jacksboro;position=" + point + ";maxDistance=0.2@uom=km"))) {
            assertThat(server.get(EXECUTE + "&RawDataOutput=report&DataInputs=" + inputs)
                            .body())
                    .contains("\"observers\" : 1", "\"maxDistance\" : 200.0");
        }
        assertThat(KeyValueItem.inputs("a=" + encode("x;b=1@c=2") + "@mimeType=text/xml;subtype=gml;d=me@here"))
                .containsExactly(
                        new KeyValueItem("a", "x;b=1@c=2", Map.of("mimetype", "text/xml;subtype=gml")),
                        new KeyValueItem("d", "me@here", Map.of()));
        assertThat(KeyValueItem.outputs(encode("result@mimeType=text/xml; subtype=gml;report")))
                .extracting(KeyValueItem::name)
                .containsExactly("result", "report");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coverageId=ridgeline__jacksboro&format=image/tiff | | \"observers\" : 1",
                "coverage=jacksboro&bbox=-85,36,-84,37&crs=EPSG:4326 | | \"observers\" : 1",
                "coverage=jacksboro&BoundingBox=36,-85,37,-84,urn:ogc:def:crs:EPSG::4326 | | \"observers\" : 1",
                "coverage=jacksboro&bbox=7e5,4e6,8e5,4.1e6&crs=EPSG:32616 | | \"observers\" : 1",
                "coverage=jacksboro&bbox=-84.3,36,-84,37&crs=EPSG:4326 | | leaves out a part",
                "coverage=jacksboro&bbox=-85,36,-84,37&width=10&height=10 | | cannot apply height",
                "coverageId=jacksboro&subset=Lat(36.5,36.7) | | cannot apply subset",
                "coverageId=jacksboro&scaleFactor=0.5 | | cannot apply scalefactor",
                "coverageId=jacksboro | <DimensionTrim/> | cannot apply DimensionTrim",
                "coverageId=jacksboro | <Extension><Scaling/></Extension> | cannot apply Scaling",
                "identifier=jacksboro | <DomainSubset><BoundingBox crs='http://www.opengis.net/gml/srs/epsg.xml#4326'><LowerCorner>-85 36</LowerCorner><UpperCorner>-84 37</UpperCorner></BoundingBox></DomainSubset><Output/> | \"observers\" : 1",
                "identifier=jacksboro | <DomainSubset><BoundingBox><LowerCorner>-85 36</LowerCorner><UpperCorner>-84 36.7</UpperCorner></BoundingBox></DomainSubset> | leaves out a part"
            })
    void aSubsetIsRefusedUnlessItIsTheWholeLayer(String query, String elements, String expected) {
        String dem = reference(
                "dem",
                "http://geoserver/wcs?" + query,
                elements == null ? "" : "<GetCoverage>" + elements + "</GetCoverage>");
        assertThat(server.post(request("Viewshed", dem + NEAR, REPORT)).body()).contains(expected);
    }

    @Test
    void aPublicUrlAddsItsOwnHostAndPageAndNoOther() throws IOException {
        Settings settings = new Settings("127.0.0.1", 0, null, 1, 9, "https://maps.invalid:443/terrain");
        try (TestServer proxied = new TestServer(settings, warning -> {})) {
            for (String path : List.of("/wps", "/terrain/wps")) {
                assertThat(proxied.get(path + "?request=GetCapabilities").body())
                        .contains("\"https://maps.invalid:443/terrain/wps\"")
                        .doesNotContain("127.0.0.1");
            }
            for (String path : List.of("/terrain/values", "/terrain/terrain/values")) {
                assertThat(proxied.get(path + "?layer=nowhere").body()).contains("nowhere");
            }
            for (String own : List.of("maps.invalid", "localhost\r\nOrigin: https://maps.invalid")) {
                assertThat(proxied.statusOf(layersUnder(own))).endsWith("200");
                assertThat(server.statusOf(layersUnder(own))).endsWith("403");
            }
            for (String other : List.of("elsewhere.invalid", "localhost\r\nOrigin: https://elsewhere.invalid")) {
                assertThat(proxied.statusOf(layersUnder(other))).endsWith("403");
            }
        }
        assertThatThrownBy(() -> Address.parseProxy("maps.invalid/terrain")).hasMessageContaining("must be like");
    }

    private static String layersUnder(String hostAndHeaders) {
        return "GET /layers HTTP/1.1\r\nHost: " + hostAndHeaders + "\r\n\r\n";
    }

    private static String measure(String input, String value, String uom) {
        return literal(input, value).replace("<LiteralData>", "<LiteralData uom='" + uom + "'>");
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
