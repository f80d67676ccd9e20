package org.ridgeline.formats.vector;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.shapes.Rings;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;

/** Reads one of the five layers that GDAL sees in a GPX file, under the same names. */
public final class GpxReader {
    private static final int VERTEX_BYTES = 50;

    /** A route's points are the places to pass, and its line is no way to go. So they come first. */
    private enum Part {
        WAYPOINTS("wpt"),
        TRACKS("trk"),
        ROUTE_POINTS("rte"),
        ROUTES("rte"),
        TRACK_POINTS("trk");

        final String element;

        Part(String element) {
            this.element = element;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Part part;
    private final ReadBudget memory;
    private final LayerBuilder layer;

    /** What the file has, each kind as the part that is read of it unless another is named. */
    private final Set<Part> present = EnumSet.noneOf(Part.class);

    private final List<Coordinate> vertices = new ArrayList<>();
    private final List<Geometry> segments = new ArrayList<>();
    private int endedLines;

    private GpxReader(Part part, ReadBudget memory) {
        this.part = part;
        this.memory = memory;
        layer = new LayerBuilder(memory);
    }

    /** The layer with a name. For null: the waypoints, else the tracks, else the points of the routes. */
    public static SimpleFeatureCollection read(Path file, @Nullable String wanted, ReadBudget memory, Warnings warn)
            throws IOException {
        GpxReader reader = new GpxReader(wanted == null ? Part.WAYPOINTS : named(wanted), memory).parse(file, warn);
        List<Part> present = List.copyOf(reader.present);
        if (wanted == null && !present.isEmpty() && present.get(0) != reader.part) {
            reader = new GpxReader(present.get(0), memory).parse(file, repeated -> {});
        }
        if (reader.layer.size() == 0) {
            throw new BadInputException(
                    present.isEmpty()
                            ? "It has no waypoints, tracks or routes."
                            : "It has no " + reader.part + ", but " + listed(present) + ".");
        }
        if (wanted == null && present.size() > 1) {
            warn.assume(
                    Assumption.FEATURES_LEFT_OUT,
                    "Its " + reader.part + " are read, and not its " + listed(present.subList(1, present.size()))
                            + ". To choose, name one, as in " + file.getFileName() + ":" + present.get(1) + ".");
        }
        return reader.layer.buildUntyped(Sidecars.stem(file), Crs.lonLat());
    }

    private static Part named(String name) {
        return Stream.of(Part.values())
                .filter(part -> part.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "It has no layer " + name + ". Those of GPX are " + listed(List.of(Part.values())) + "."));
    }

    private static String listed(List<Part> parts) {
        return parts.stream().map(Part::toString).collect(Collectors.joining(", "));
    }

    private GpxReader parse(Path file, Warnings warn) throws IOException {
        try (Reader text = TextFiles.open(file, warn)) {
            if (!Xml.parse(text, memory, this::take).is("gpx")) {
                throw new BadInputException("It is not GPX.");
            }
        }
        return this;
    }

    private boolean take(Xml element) {
        switch (element.name()) {
            case "wpt" -> takePoint(element, Part.WAYPOINTS, Part.WAYPOINTS, null);
            case "trkpt" -> takePoint(element, Part.TRACKS, Part.TRACK_POINTS, Part.TRACKS);
            case "rtept" -> takePoint(element, Part.ROUTE_POINTS, Part.ROUTE_POINTS, Part.ROUTES);
            case "trkseg" -> endSegment();
            case "trk", "rte" -> endLine(element);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A point shows that a kind is present, and is a feature of one part and a vertex of another. */
    private void takePoint(Xml point, Part kind, Part asFeature, @Nullable Part asVertex) {
        present.add(kind);
        if (part == asVertex) {
            memory.check((double) VERTEX_BYTES * vertices.size());
            vertices.add(placeOf(point));
        } else if (part == asFeature) {
            Map<String, Object> values = new LinkedHashMap<>(point.leaves());
            if (asVertex != null) {
                values.put(asVertex == Part.TRACKS ? "track" : "route", endedLines + 1);
            }
            layer.add(Shapes.FACTORY.createPoint(placeOf(point)), values);
        }
    }

    private void endSegment() {
        if (!vertices.isEmpty()) {
            memory.take((long) VERTEX_BYTES * vertices.size());
            segments.add(
                    vertices.size() == 1
                            ? Shapes.FACTORY.createPoint(vertices.get(0))
                            : Rings.line(vertices.toArray(Coordinate[]::new)));
            vertices.clear();
        }
    }

    /** Loggers leave segments of one fix, which count only in a track that has nothing else. */
    private void endLine(Xml line) {
        if (!line.is(part.element)) {
            return;
        }
        endedLines++;
        endSegment();
        if (!segments.isEmpty()) {
            Geometry all = Shapes.FACTORY.buildGeometry(segments);
            memory.release((long) VERTEX_BYTES * all.getNumPoints());
            layer.add(all.getDimension() == 0 ? all : Shapes.FACTORY.buildGeometry(Shapes.lines(all)), line.leaves());
            segments.clear();
        }
    }

    private static Coordinate placeOf(Xml point) {
        return new Coordinate(
                Numbers.parseDecimal(point.attribute("lon").strip()),
                Numbers.parseDecimal(point.attribute("lat").strip()),
                Numbers.parseDecimal(point.child("ele").map(Xml::text).orElse("")));
    }
}
