package org.ridgeline.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.CoverageReadingTransformation;
import org.geotools.coverage.grid.io.CoverageReadingTransformation.ReaderAndParams;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.util.Converters;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Does what GeoServer does with the plugin, using GeoTools alone. It is loaded beside the jar, and returns a line for
 * each thing that it has done.
 */
public final class Host implements Callable<List<String>> {
    private static final Path ROOT = Path.of(System.getProperty("ridgeline.root"));

    /** The types for which GeoServer has an encoding. It hides a process that has any other. */
    private static final Set<Class<?>> ENCODABLE = Set.of(
            String.class,
            Double.class,
            Integer.class,
            Boolean.class,
            CoordinateReferenceSystem.class,
            SimpleFeatureCollection.class,
            GridCoverage2D.class);

    /** Layers as gt-shapefile gives them: with multi-geometries, in the_geom. */
    private static final Map<String, String> LAYERS = Map.of(
            "synthetic_observers", "MULTIPOINT ((-84.25 36.6));MULTIPOINT ((-84.24 36.61))",
            "synthetic_roads",
                    "MULTILINESTRING ((-84.25 36.6, -84.24 36.6));MULTILINESTRING ((-84.24 36.6, -84.24 36.61))",
            "synthetic_barriers", "MULTIPOLYGON (((-84.246 36.604, -84.244 36.604, -84.245 36.606, -84.246 36.604)))");

    @Override
    public List<String> call() throws Exception {
        List<String> done = new ArrayList<>();
        for (Name name : Processors.getProcessFactories().stream()
                .flatMap(factory -> factory.getNames().stream())
                .filter(name -> "ridgeline".equals(name.getNamespaceURI()))
                .toList()) {
            Map<String, Parameter<?>> inputs = Processors.getParameterInfo(name);
            boolean encodable = Stream.concat(
                            inputs.values().stream(), Processors.getResultInfo(name, null).values().stream())
                    .allMatch(parameter -> ENCODABLE.contains(parameter.type));
            Map<String, Object> given = new HashMap<>();
            for (Element input : find(parse("requests/" + name.getLocalPart() + ".xml"), "Input")) {
                String key = find(input, "Identifier").get(0).getTextContent();
                given.put(key, valueOf(input, inputs.get(key).type));
            }
            done.add(name.getLocalPart()
                    + (encodable ? " gives " : " is hidden, and gives ")
                    + describe(
                            Processors.createProcess(name).execute(given, null).get("result")));
        }
        for (String style : ROOT.resolve("plugin/geoserver/styles").toFile().list()) {
            for (Element transformation : find(parse("styles/" + style), "Transformation")) {
                done.add(style + " draws "
                        + describe(render(find(transformation, "Function").get(0))));
            }
        }
        return done;
    }

    /** Builds a style's function as the SLD parser would, and calls it as the renderer would. */
    private static Object render(Element function) throws Exception {
        CoverageReadingTransformation live = (CoverageReadingTransformation) expressionOf(function);
        return live.evaluate(
                find(function, "Literal").get(0).getTextContent().equals("dem")
                        ? new ReaderAndParams(demReader(), null)
                        : layerOf(LAYERS.get("synthetic_roads"), CRS.decode("EPSG:4326", true)));
    }

    private static Expression expressionOf(Element element) {
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        return element.getLocalName().equals("Literal")
                ? filters.literal(element.getTextContent())
                : filters.function(
                        element.getAttribute("name"),
                        find(element, "*").stream()
                                .filter(child -> child.getParentNode().isSameNode(element))
                                .map(Host::expressionOf)
                                .toArray(Expression[]::new));
    }

    private static Object valueOf(Element input, Class<?> type) throws Exception {
        if (type == GridCoverage2D.class) {
            return demReader().read(null);
        }
        if (type != SimpleFeatureCollection.class) {
            return Converters.convert(find(input, "LiteralData").get(0).getTextContent(), type);
        }
        List<Element> queries = find(input, "Query");
        String shapes = queries.isEmpty()
                ? find(input, "coordinates").stream()
                        .map(list -> (list.getParentNode().getLocalName() + " ("
                                + list.getTextContent()
                                        .replace(" ", "|")
                                        .replace(",", " ")
                                        .replace("|", ",") + ")"))
                        .collect(Collectors.joining(";"))
                : LAYERS.get(queries.get(0).getAttribute("typeName").replace("ridgeline:", ""));
        return layerOf(shapes, queries.isEmpty() ? null : CRS.decode("EPSG:4326", true));
    }

    private static SimpleFeatureCollection layerOf(String shapes, CoordinateReferenceSystem crs) throws Exception {
        SimpleFeatureType schema = SimpleFeatureTypeBuilder.retype(
                DataUtilities.createType("layer", "the_geom:Geometry,speed:Integer,oneway:String,height:Double"), crs);
        List<SimpleFeature> features = new ArrayList<>();
        for (String shape : shapes.split(";", 0)) {
            features.add(SimpleFeatureBuilder.build(
                    schema, new Object[] {new WKTReader().read(shape), 50, "no", 30.0}, null));
        }
        return DataUtilities.collection(features);
    }

    private static GeoTiffReader demReader() throws IOException {
        return new GeoTiffReader(ROOT.resolve("test-data/jacksboro.tif").toFile());
    }

    private static String describe(Object result) {
        return result instanceof SimpleFeatureCollection features
                ? DataUtilities.list(features).size() + " features"
                : result instanceof GridCoverage2D coverage
                        ? coverage.getRenderedImage().getData().getWidth() + " columns"
                        : result.toString().length() + " letters";
    }

    private static Element parse(String file) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(ROOT.resolve("plugin/geoserver").resolve(file).toFile())
                .getDocumentElement();
    }

    private static List<Element> find(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
