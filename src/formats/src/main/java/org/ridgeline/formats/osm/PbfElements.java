package org.ridgeline.formats.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;

/** The elements of one block of an .osm.pbf file. Its ids and coordinates are differences, and its texts numbers. */
final class PbfElements {
    private static final double NANODEGREES = 1e9;

    private final Osmformat.PrimitiveBlock block;
    private final OsmRoads roads;
    private final List<String> texts;

    private PbfElements(Osmformat.PrimitiveBlock block, OsmRoads roads) {
        this.block = block;
        this.roads = roads;
        texts = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
    }

    /** The ways and relations, and then the nodes. */
    static void read(PbfFile file, OsmRoads roads) throws IOException {
        List<PbfFile.Block> withNodes = new ArrayList<>();
        for (PbfFile.Block block : file.list()) {
            visit(file, block, roads, (elements, group) -> {
                group.getWaysList().forEach(elements::addWay);
                group.getRelationsList().forEach(elements::addRelation);
                if ((group.hasDense() || group.getNodesCount() > 0) && withNodes.lastIndexOf(block) < 0) {
                    withNodes.add(block);
                }
            });
        }
        for (PbfFile.Block block : withNodes) {
            visit(file, block, roads, (elements, group) -> {
                group.getNodesList().forEach(elements::addNode);
                elements.addNodes(group.getDense());
            });
        }
    }

    private static void visit(
            PbfFile file,
            PbfFile.Block place,
            OsmRoads roads,
            BiConsumer<PbfElements, Osmformat.PrimitiveGroup> visitor)
            throws IOException {
        PbfElements elements = new PbfElements(file.read(place), roads);
        try {
            elements.block.getPrimitivegroupList().forEach(group -> visitor.accept(elements, group));
        } catch (IndexOutOfBoundsException listsDisagree) {
            throw PbfFile.damaged(place.offset());
        }
    }

    private void addWay(Osmformat.Way way) {
        Map<String, String> tags = tags(way.getKeysCount(), way::getKeys, way::getVals);
        if (!OsmRoads.isRoad(tags)) {
            return;
        }
        long[] nodes = new long[way.getRefsCount()];
        Arrays.setAll(nodes, i -> way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]));
        roads.addWay(way.getId(), nodes, tags);
        long longitude = 0;
        long latitude = 0;
        for (int i = 0; i < way.getLonCount(); i++) {
            longitude += way.getLon(i);
            latitude += way.getLat(i);
            // A writer marks a node that it does not have by a place off the globe.
            if (Math.abs(degrees(block.getLatOffset(), latitude)) <= 90) {
                addNode(nodes[i], longitude, latitude, Map.of());
            }
        }
    }

    private void addRelation(Osmformat.Relation relation) {
        List<OsmRoads.Member> members = new ArrayList<>();
        long id = 0;
        for (int i = 0; i < relation.getMemidsCount(); i++) {
            id += relation.getMemids(i);
            members.add(new OsmRoads.Member(
                    relation.getTypes(i).name().toLowerCase(Locale.ROOT), id, texts.get(relation.getRolesSid(i))));
        }
        roads.addRelation(
                relation.getId(), members, tags(relation.getKeysCount(), relation::getKeys, relation::getVals));
    }

    private void addNode(Osmformat.Node node) {
        addNode(node.getId(), node.getLon(), node.getLat(), tags(node.getKeysCount(), node::getKeys, node::getVals));
    }

    /** Each node's keys and values take turns in one list, and end with a 0. */
    private void addNodes(Osmformat.DenseNodes nodes) {
        long id = 0;
        long longitude = 0;
        long latitude = 0;
        for (int i = 0, end = 0; i < nodes.getIdCount(); i++, end++) {
            id += nodes.getId(i);
            longitude += nodes.getLon(i);
            latitude += nodes.getLat(i);
            int start = end;
            while (end < nodes.getKeysValsCount() && nodes.getKeysVals(end) != 0) {
                end += 2;
            }
            if (roads.needs(id)) {
                addNode(
                        id,
                        longitude,
                        latitude,
                        tags(
                                (end - start) / 2,
                                k -> nodes.getKeysVals(start + 2 * k),
                                k -> nodes.getKeysVals(start + 2 * k + 1)));
            }
        }
    }

    private void addNode(long id, long longitude, long latitude, Map<String, String> tags) {
        roads.addNode(id, degrees(block.getLonOffset(), longitude), degrees(block.getLatOffset(), latitude), tags);
    }

    private double degrees(long offset, long steps) {
        return (offset + block.getGranularity() * steps) / NANODEGREES;
    }

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
        if (count == 0) {
            return Map.of();
        }
        Map<String, String> tags = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            tags.put(texts.get(keys.applyAsInt(i)), texts.get(values.applyAsInt(i)));
        }
        return tags;
    }
}
