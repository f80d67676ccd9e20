package org.ridgeline.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Numbers;

/** The elements of an .osm file, as the API, Overpass and JOSM write it. */
final class XmlElements {
    private final OsmRoads roads;

    private XmlElements(OsmRoads roads) {
        this.roads = roads;
    }

    /** The ways and relations, and then the nodes. */
    static void read(Path file, OsmRoads roads, ReadBudget memory) throws IOException {
        XmlElements elements = new XmlElements(roads);
        visit(file, memory, element -> {
            switch (element.name()) {
                case "way" -> elements.addWay(element);
                case "relation" -> elements.addRelation(element);
                // Overpass ends its answer so when it gives up halfway.
                case "remark" -> {
                    if (element.text().contains("error")) {
                        throw new BadInputException("It is not whole, as it says itself: " + element.text());
                    }
                }
                default -> {}
            }
        });
        visit(file, memory, element -> {
            if (element.is("node")) {
                elements.addNode(element, "id");
            }
        });
    }

    private static void visit(Path file, ReadBudget memory, Consumer<Xml> visitor) throws IOException {
        boolean isPacked = Sidecars.extension(file).equals("gz");
        try (InputStream bytes = Files.newInputStream(file)) {
            Xml.stream(isPacked ? new GZIPInputStream(bytes) : bytes, memory, element -> {
                Xml parent = Objects.requireNonNull(element.parent());
                if (parent.parent() != null) {
                    return false;
                }
                if (!parent.is("osm")) {
                    throw new BadInputException(
                            "It is not OpenStreetMap's XML, whose root is osm and not " + parent.name() + ".");
                }
                if (!element.attribute("action").equals("delete")
                        && !element.attribute("visible").equals("false")) {
                    visitor.accept(element);
                }
                return true;
            });
        }
    }

    private void addWay(Xml way) {
        Map<String, String> tags = tags(way);
        if (OsmRoads.isRoad(tags)) {
            List<Xml> nodes = way.find("nd");
            roads.addWay(
                    number(way, "id"),
                    nodes.stream().mapToLong(node -> number(node, "ref")).toArray(),
                    tags);
            nodes.forEach(node -> addNode(node, "ref"));
        }
    }

    private void addRelation(Xml relation) {
        roads.addRelation(
                number(relation, "id"),
                relation.find("member").stream()
                        .map(member -> new OsmRoads.Member(
                                member.attribute("type"), number(member, "ref"), member.attribute("role")))
                        .toList(),
                tags(relation));
    }

    private void addNode(Xml node, String idName) {
        long id = number(node, idName);
        if (roads.needs(id) && !node.attribute("lat").isEmpty()) {
            roads.addNode(
                    id,
                    Numbers.parseDecimal(node.attribute("lon")),
                    Numbers.parseDecimal(node.attribute("lat")),
                    tags(node));
        }
    }

    private static Map<String, String> tags(Xml element) {
        Map<String, String> tags = new LinkedHashMap<>();
        element.find("tag").forEach(tag -> tags.put(tag.attribute("k"), tag.attribute("v")));
        return tags;
    }

    private static long number(Xml element, String attribute) {
        try {
            return Long.parseLong(element.attribute(attribute));
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "It has a " + element.name() + " whose " + attribute + " is not a whole number.", e);
        }
    }
}
