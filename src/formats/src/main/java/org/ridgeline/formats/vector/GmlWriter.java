package org.ridgeline.formats.vector;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.xml.XmlWriter;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Spelling;
import org.ridgeline.process.features.ResultTable;

/** Writes a WFS 1.0 collection in GML 2, with easting or longitude first. A CRS with no EPSG code becomes WGS 84. */
public final class GmlWriter {
    private GmlWriter() {}

    public static void write(SimpleFeatureCollection result, Path file, Consumer<String> warn) throws IOException {
        CoordinateReferenceSystem crs = Features.crs(result);
        OptionalInt code = crs == null || !Crs.isOnEarth(crs) ? OptionalInt.of(0) : Prj.code(crs);
        Degrees written = code.isPresent() ? new Degrees(result, shape -> shape) : Degrees.of(result, warn);
        SimpleFeatureCollection features = written.features();
        Object[] srs = code.equals(OptionalInt.of(0))
                ? new Object[0]
                : new Object[] {"srsName", "http://www.opengis.net/gml/srs/epsg.xml#" + code.orElse(4326)};
        List<String> fields = xmlNames(ResultTable.attributes(features.getSchema()), warn);
        boolean heights = ResultTable.hasHeights(features.getSchema());
        try (Writer out = Files.newBufferedWriter(file)) {
            XmlWriter xml = new XmlWriter(out)
                    .open(
                            "wfs:FeatureCollection",
                            "xmlns:wfs",
                            "http://www.opengis.net/wfs",
                            "xmlns:gml",
                            "http://www.opengis.net/gml",
                            "xmlns:ridgeline",
                            "urn:ridgeline");
            Features.forEach(features, (shape, values) -> {
                xml.open("gml:featureMember")
                        .open("ridgeline:" + features.getSchema().getTypeName());
                if (shape != null) {
                    shape(written.export().apply(shape), heights, xml.open("ridgeline:the_geom"), srs);
                    xml.close();
                }
                for (int i = 0; i < values.size(); i++) {
                    if (values.get(i) != null) {
                        xml.leaf(
                                "ridgeline:" + fields.get(i),
                                values.get(i) instanceof Double number
                                        ? Numbers.text(number)
                                        : String.valueOf(values.get(i)));
                    }
                }
                xml.close().close();
            });
            xml.finish();
        }
    }

    /** Fields whose names XML allows keep them. The others get underscores, and a number where that makes two alike. */
    private static List<String> xmlNames(List<AttributeDescriptor> fields, Consumer<String> warn) {
        Set<String> taken =
                fields.stream().map(AttributeDescriptor::getLocalName).collect(Collectors.toCollection(HashSet::new));
        List<String> names = new ArrayList<>();
        for (AttributeDescriptor field : fields) {
            String own = field.getLocalName();
            String allowed = XmlWriter.asName(own);
            String name = allowed.equals(own) ? own : Spelling.takeFree(allowed, taken);
            if (!name.equals(own)) {
                warn.accept("The field " + own + " is named " + name + " in GML, which allows only XML's names.");
            }
            names.add(name);
        }
        return names;
    }

    private static void shape(Geometry shape, boolean heights, XmlWriter xml, Object... attributes) {
        xml.open("gml:" + shape.getGeometryType(), attributes);
        if (shape instanceof GeometryCollection) {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                shape(
                        shape.getGeometryN(i),
                        heights,
                        xml.open(
                                shape instanceof Polygonal
                                        ? "gml:polygonMember"
                                        : shape instanceof Lineal ? "gml:lineStringMember" : "gml:pointMember"));
                xml.close();
            }
        } else if (shape instanceof Polygon polygon) {
            for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
                shape(
                        i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i),
                        heights,
                        xml.open(i < 0 ? "gml:outerBoundaryIs" : "gml:innerBoundaryIs"));
                xml.close();
            }
        } else {
            xml.leaf(
                    "gml:coordinates",
                    Arrays.stream(shape.getCoordinates())
                            .map(point -> Numbers.text(point.x) + "," + Numbers.text(point.y)
                                    + (heights ? "," + Numbers.text(point.getZ()) : ""))
                            .collect(Collectors.joining(" ")));
        }
        xml.close();
    }
}
