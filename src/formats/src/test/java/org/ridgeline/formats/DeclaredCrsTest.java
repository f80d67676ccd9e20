package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.process.crs.Crs;

/** Wherever a format lets a file name its CRS, that is the layer's. EPSG:31467 has its northing first. */
class DeclaredCrsTest {
    private static final String GAUSS_KRUEGER = "31467";
    private static final String PLACE = "POINT (3500000 5400000)";
    private static final String GML = """
            <FeatureCollection><boundedBy><Envelope @0/></boundedBy><member><mast><boundedBy><Envelope @1/></boundedBy>
            <at><MultiPoint @2><pointMember><Point @3><pos @4>%s</pos></Point></pointMember></MultiPoint></at></mast></member>
            <boundedBy><Envelope @5/></boundedBy></FeatureCollection>""";
    private static final String GEOJSON = """
            {@0 "type": "FeatureCollection", "features": [{@1 "type": "Feature", "geometry": {@2 "type": "GeometryCollection",
            "geometries": [{@3 "type": "Point", "coordinates": [3500000, 5400000]}]}}], @4 "name": "masts"}""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:31467",
                "http://www.opengis.net/gml/srs/epsg.xml#31467",
                "urn:ogc:def:crs:EPSG::31467",
                "urn:x-ogc:def:crs:EPSG:6.9:31467",
                "http://www.opengis.net/def/crs/EPSG/0/31467"
            })
    void gmlAndGeoJsonMayNameItAtAnyLevel(String name) throws IOException {
        for (int level = 0; level <= 5; level++) {
            String text = GML.formatted(name.matches("urn.*|.*/def/.*") ? "5400000 3500000" : "3500000 5400000")
                    .replace("@" + level, "srsName='" + name + "'")
                    .replaceAll("<boundedBy><Envelope @./></boundedBy>|@.", "");
            ReadLayer layer = ReadLayer.of(folder.resolve("a.gml"), text);
            assertThat(layer.shapes()).as(text).containsExactly(PLACE);
            assertThat(layer.isIn(GAUSS_KRUEGER)).as(text).isTrue();
        }
        for (int level = 0; level <= 4; level++) {
            String text = GEOJSON.replace("@" + level, crsMember(name)).replaceAll("@.", "");
            assertThat(ReadLayer.of(folder.resolve("a.geojson"), text).isIn(GAUSS_KRUEGER))
                    .as(text)
                    .isTrue();
        }
    }

    @Test
    void twoSpellingsOfOneCrsAreNoMixture() throws IOException {
        ReadLayer layer = ReadLayer.of(
                folder.resolve("a.gml"),
                gml(
                        "<Point srsName='urn:ogc:def:crs:EPSG::4326'><pos>2 1</pos></Point>",
                        "<Point srsName='urn:ogc:def:crs:OGC:1.3:CRS84'><coord><X>1</X><Y>2</Y></coord></Point>",
                        "<Point srsName='EPSG:4326'><coordinates decimal=',' cs=';'>1,0;2,0</coordinates></Point>"));
        assertThat(layer.shapes()).containsExactly("POINT (1 2)", "POINT (1 2)", "POINT (1 2)");
        assertThat(layer.isIn("4326")).isTrue();
    }

    @Test
    void featuresInTwoCrssAreRefused() throws IOException, SQLException {
        String point = "{%s \"type\": \"Point\", \"coordinates\": [1, 2]}\n";
        Files.writeString(folder.resolve("b.prj"), Prj.format(Crs.lonLat()));
        for (Path file : List.of(
                Files.writeString(folder.resolve("a.csv"), "WKT\nSRID=4326;POINT(1 2)\nSRID=3857;POINT(1 2)\n"),
                Files.writeString(folder.resolve("b.csv"), "WKT\nPOINT(1 2)\nSRID=3857;POINT(1 2)\n"),
                Files.writeString(
                        folder.resolve("a.geojson"), point.formatted(crsMember("EPSG:3857")) + point.formatted("")),
                Files.writeString(
                        folder.resolve("a.gml"),
                        gml(
                                "<Point srsName='EPSG:4326'><pos>1 2</pos></Point>",
                                "<Point><pos srsName='EPSG:3857'>1 2</pos></Point>")),
                geoPackage(
                        "INSERT INTO masts (geom) VALUES (x'47500001110F00000101000000000000000000F03F000000000000F03F')"))) {
            assertThatThrownBy(() -> ReadLayer.of(file)).hasMessageContaining("several CRSs");
        }
    }

    @Test
    void aGeoPackageMayHaveOnlyWkt2OrOnlyACode() throws IOException, SQLException {
        String wkt2 = """
                PROJCRS["WGS 84 / UTM zone 32N",BASEGEOGCRS["WGS 84",DATUM["World Geodetic System 1984",
                ELLIPSOID["WGS 84",6378137,298.257223563]]],CONVERSION["UTM zone 32N",METHOD["Transverse Mercator"],
                PARAMETER["Latitude of natural origin",0],PARAMETER["Longitude of natural origin",9],
                PARAMETER["Scale factor at natural origin",0.9996],PARAMETER["False easting",500000],
                PARAMETER["False northing",0]],CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],LENGTHUNIT["metre",1],
                ID["EPSG",32632]]""";
        assertThat(ReadLayer.of(geoPackage(
                                "ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063 TEXT",
                                "UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', definition = 'undefined', definition_12_063 = '"
                                        + wkt2 + "'"))
                        .isIn("32632"))
                .isTrue();
        assertThat(ReadLayer.of(geoPackage("UPDATE gpkg_spatial_ref_sys SET organization = 'epsg', definition = ''"))
                        .isIn(GAUSS_KRUEGER))
                .isTrue();
        assertThat(ReadLayer.of(
                                geoPackage(
                                        "UPDATE gpkg_spatial_ref_sys SET organization = 'GDAL', definition = 'LOCAL_CS[\"Undefined SRS\",LOCAL_DATUM[\"unknown\",32767],UNIT[\"unknown\",0]]'"))
                        .crs())
                .isNull();
        Path dangling = geoPackage("DELETE FROM gpkg_spatial_ref_sys");
        assertThatThrownBy(() -> ReadLayer.of(dangling)).hasMessageContaining("does not define it");
    }

    @Test
    void aPrjOutranksAColumnOfCodes() throws IOException {
        Files.writeString(folder.resolve("a.prj"), Prj.format(Crs.parse(GAUSS_KRUEGER)));
        assertThat(ReadLayer.of(folder.resolve("a.csv"), "epsg,WKT\n4326," + PLACE)
                        .isIn(GAUSS_KRUEGER))
                .isTrue();
    }

    @Test
    void aQpjCountsUnlessThePrjHasMovedOn() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "lon,lat\n3500000,5400000\n");
        Files.writeString(folder.resolve("a.qpj"), Prj.format(Crs.parse(GAUSS_KRUEGER)));
        assertThat(ReadLayer.of(table).isIn(GAUSS_KRUEGER)).isTrue();
        Files.writeString(folder.resolve("a.prj"), Prj.format(Crs.parse("31466")));
        assertThat(ReadLayer.of(table).isIn("31466")).isTrue();
        assertThat(ReadLayer.of(table).warnings()).singleElement().asString().contains(".qpj");
    }

    @Test
    void gmlPatchesAreAreasAndACrsWithHeightsHasThreeAxes() throws IOException {
        String patch =
                "<PolygonPatch><exterior><LinearRing><posList>0 0 5 0 %1$d 5 %1$d 0 5 0 0 5</posList></LinearRing></exterior></PolygonPatch>";
        assertThat(ReadLayer.of(
                                folder.resolve("a.gml"),
                                gml("<Surface srsName='urn:ogc:def:crs:EPSG::4979'><patches>" + patch.formatted(1)
                                        + patch.formatted(-1) + "</patches></Surface>"))
                        .shapes())
                .containsExactly("MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((0 0, -1 0, 0 -1, 0 0)))");
    }

    private static String crsMember(String name) {
        return "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"" + name + "\"}},";
    }

    private static String gml(String... shapes) {
        return "<FeatureCollection><featureMembers><mast><at>" + String.join("</at></mast><mast><at>", shapes)
                + "</at></mast></featureMembers></FeatureCollection>";
    }

    private Path geoPackage(String... changes) throws IOException, SQLException {
        Path file = ReadLayer.convert(
                Files.writeString(folder.resolve("source.csv"), "WKT\nSRID=31467;" + PLACE),
                Files.createTempDirectory(folder, "copy").resolve("masts.gpkg"));
        ReadLayer.change(file, changes);
        return file;
    }
}
