package org.ridgeline.formats.vector;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.TextFiles;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.layer.LayerCrs;
import org.ridgeline.formats.shapes.GmlShapes;
import org.ridgeline.formats.xml.Xml;
import org.ridgeline.process.definition.Warnings;

/** Simple features in GML 2 or 3, as WFS and GDAL write them; or one bare geometry. */
public final class GmlReader {
    private static final String[] MEMBERS = {"featureMember", "featureMembers", "member"};

    private final LayerBuilder layer;
    private final LayerCrs crs = new LayerCrs();
    private final GmlShapes shapes;
    private boolean lacksCrs;

    private GmlReader(String outermostCrs, ReadBudget memory) {
        layer = new LayerBuilder(memory);
        shapes = new GmlShapes(outermostCrs, memory, name -> {
            lacksCrs |= name.isEmpty();
            crs.add(layer.size() + 1, name);
        });
    }

    /** A document that is in memory, and whose reader cannot be warned. */
    public static SimpleFeatureCollection read(Xml root) {
        GmlReader reader = new GmlReader("", new ReadBudget());
        reader.addAll(root);
        return reader.build(root, doubt -> {
            throw new BadInputException("Only some of its features name a CRS. Give each an srsName.");
        });
    }

    /** A file, one feature at a time. */
    public static SimpleFeatureCollection read(Path file, ReadBudget memory, Warnings warn) throws IOException {
        GmlReader reader = new GmlReader("", memory);
        Xml root = reader.parse(file, memory, warn);
        String outermostCrs = GmlShapes.inherited(root, "srsName");
        // The collection's envelope has come after its features.
        if (reader.lacksCrs && !outermostCrs.isEmpty()) {
            reader = new GmlReader(outermostCrs, memory);
            root = reader.parse(file, memory, repeated -> {});
        }
        return reader.build(root, warn);
    }

    private Xml parse(Path file, ReadBudget memory, Warnings warn) throws IOException {
        try (Reader text = TextFiles.open(file, warn)) {
            return Xml.parse(text, memory, element -> {
                boolean isFeature = isFeature(element);
                if (isFeature) {
                    add(element);
                }
                return isFeature || element.is(MEMBERS) && !isInFeature(element);
            });
        }
    }

    private void addAll(Xml holder) {
        for (Xml element : holder.children()) {
            if (isFeature(element)) {
                add(element);
            } else {
                addAll(element);
            }
        }
    }

    /** WFS 2 gives each of several queries a collection within the collection. */
    private static boolean isFeature(Xml element) {
        return isMember(element) && !isInFeature(element);
    }

    private static boolean isMember(Xml element) {
        return element.isChildOf(MEMBERS) && !element.name().endsWith("FeatureCollection");
    }

    private static boolean isInFeature(Xml element) {
        Xml holder = element.parent();
        return holder != null && (isMember(holder) || isInFeature(holder));
    }

    private void add(Xml feature) {
        Map<String, Object> values = new LinkedHashMap<>();
        Geometry shape = null;
        for (Xml field : feature.children()) {
            if (field.children().isEmpty()) {
                values.put(field.name(), field.text());
            } else if (shape == null && GmlShapes.isAnyIn(field)) {
                shape = shapes.read(field.children().get(0));
            }
        }
        layer.add(shape, values);
    }

    private SimpleFeatureCollection build(Xml root, Warnings warn) {
        if (layer.size() == 0 && !root.name().endsWith("Collection")) {
            layer.add(shapes.read(root), Map.of());
        } else if (layer.size() == 0 && GmlShapes.isAnyIn(root)) {
            throw new BadInputException("Its geometry is not in a featureMember or a member, so it is not read.");
        }
        return layer.buildUntyped("features", crs.settle(null, warn));
    }
}
