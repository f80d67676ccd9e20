package org.ridgeline.formats.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.LongIntMap;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.routing.tags.Hstore;
import org.ridgeline.process.routing.tags.OsmFields;

/** Collects the roads of a file, and then the nodes that they need, as the layer that {@link OsmFields} describes. */
final class OsmRoads {
    private static final int NODE_BYTES = 100;
    private static final int ELEMENT_BYTES = 120;

    /** OpenStreetMap keeps degrees in so many steps. */
    private static final double STEPS = 1e7;

    /** Lines join where they share a vertex, so of two nodes in one place the later moves by this, which is 0.01 mm. */
    private static final double APART = 1e-10;

    private final ReadBudget memory;
    private final LongIntMap numbers = new LongIntMap(1024);
    private final LongIntMap nodesInPlace = new LongIntMap(1024);
    private final DoubleList longitudes = new DoubleList();
    private final DoubleList latitudes = new DoubleList();
    private final List<Way> ways = new ArrayList<>();
    private final Map<Long, String> barriers = new LinkedHashMap<>();
    private final List<Restriction> restrictions = new ArrayList<>();
    private long taken;

    record Member(String type, long id, String role) {}

    private record Way(long id, int[] nodes, String tags) {}

    private record Restriction(long id, List<Member> members, String tags) {
        Stream<Long> ids(String type, String role) {
            return members.stream()
                    .filter(member -> member.type.equals(type) && member.role.equals(role))
                    .map(Member::id);
        }

        String ways(String role) {
            return ids(OsmFields.WAY, role).map(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    OsmRoads(ReadBudget memory) {
        this.memory = memory;
    }

    static boolean isRoad(Map<String, String> tags) {
        return tags.containsKey("highway") || "ferry".equals(tags.get("route"));
    }

    void addWay(long id, long[] nodes, Map<String, String> tags) {
        take((long) Integer.BYTES * nodes.length);
        ways.add(new Way(id, Arrays.stream(nodes).mapToInt(this::numberOf).toArray(), pack(tags)));
    }

    void addRelation(long id, List<Member> members, Map<String, String> tags) {
        String type = tags.getOrDefault("type", "");
        if (type.equals("restriction") || type.startsWith("restriction:")) {
            // An older form names the vehicle in the type.
            Map<String, String> own = new LinkedHashMap<>(tags);
            String kind = own.remove("restriction");
            if (kind != null) {
                own.putIfAbsent(type, kind);
            }
            take((long) ELEMENT_BYTES * members.size());
            restrictions.add(new Restriction(id, members, pack(own)));
        }
    }

    /** Whether a node is on one of the ways so far. */
    boolean needs(long id) {
        return numbers.get(id) != LongIntMap.ABSENT;
    }

    void addNode(long id, double longitude, double latitude, Map<String, String> tags) {
        int node = numbers.get(id);
        if (node == LongIntMap.ABSENT) {
            return;
        }
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
            throw new BadInputException("Its node " + id + " has no longitude and latitude that are on the globe.");
        }
        if (Double.isNaN(longitudes.get(node))) {
            long place = (Math.round(longitude * STEPS) << Integer.SIZE) + Math.round(latitude * STEPS);
            int earlier = nodesInPlace.get(place) + 1;
            nodesInPlace.put(place, earlier);
            longitudes.set(node, longitude);
            latitudes.set(node, latitude - Math.copySign(earlier * APART, latitude));
        }
        if (tags.containsKey("barrier")) {
            barriers.put(id, pack(tags));
        }
    }

    SimpleFeatureCollection layer(String name, Consumer<String> warn) {
        LayerBuilder layer = new LayerBuilder(memory);
        OsmFields.ALL.forEach(layer::addColumn);
        for (Way way : ways) {
            Geometry line = lineOf(way);
            if (!line.isEmpty()) {
                layer.add(line, ResultTable.row(way.id, OsmFields.WAY, way.tags));
            }
        }
        if (layer.size() == 0) {
            throw new BadInputException(
                    ways.isEmpty()
                            ? "It has no roads, which are ways with the tag highway."
                            : "It has roads, but not their nodes.");
        }
        barriers.forEach((id, tags) -> layer.add(pointOf(id), ResultTable.row(id, OsmFields.NODE, tags)));
        for (Restriction turn : restrictions) {
            layer.add(
                    turn.ids(OsmFields.NODE, OsmFields.VIA)
                            .findFirst()
                            .map(this::pointOf)
                            .orElse(null),
                    ResultTable.row(
                            turn.id,
                            OsmFields.RELATION,
                            turn.tags,
                            turn.ways(OsmFields.FROM),
                            turn.ways(OsmFields.VIA),
                            turn.ways(OsmFields.TO)));
        }
        long missing =
                IntStream.range(0, longitudes.size()).filter(node -> !has(node)).count();
        if (missing > 0) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "%,d nodes of its roads are missing, as in a clipped extract. The roads end where they are.",
                    missing));
        }
        memory.release(taken);
        return layer.build(name, Crs.lonLat());
    }

    /** Nothing is drawn across nodes that are missing. */
    private Geometry lineOf(Way way) {
        List<LineString> runs = new ArrayList<>();
        for (int start = 0, end = 0; start < way.nodes.length; start = ++end) {
            while (end < way.nodes.length && has(way.nodes[end])) {
                end++;
            }
            if (end - start > 1) {
                runs.add(Shapes.FACTORY.createLineString(Arrays.stream(way.nodes, start, end)
                        .mapToObj(this::placeOf)
                        .toArray(Coordinate[]::new)));
            }
        }
        return Shapes.FACTORY.buildGeometry(runs);
    }

    private @Nullable Point pointOf(long id) {
        return needs(id) && has(numbers.get(id)) ? Shapes.FACTORY.createPoint(placeOf(numbers.get(id))) : null;
    }

    private Coordinate placeOf(int node) {
        return new Coordinate(longitudes.get(node), latitudes.get(node));
    }

    private boolean has(int node) {
        return !Double.isNaN(longitudes.get(node));
    }

    private int numberOf(long id) {
        if (!needs(id)) {
            take(NODE_BYTES);
            numbers.put(id, longitudes.size());
            longitudes.add(Double.NaN);
            latitudes.add(Double.NaN);
        }
        return numbers.get(id);
    }

    private String pack(Map<String, String> tags) {
        String text = Hstore.write(tags);
        take(ELEMENT_BYTES + (long) text.length());
        return text;
    }

    private void take(long bytes) {
        memory.take(bytes);
        taken += bytes;
    }
}
