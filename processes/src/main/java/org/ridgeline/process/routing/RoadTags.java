package org.ridgeline.process.routing;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.routing.tags.OsmFields;
import org.ridgeline.process.routing.tags.Profile;
import org.ridgeline.process.routing.tags.TagReader;
import org.ridgeline.process.routing.tags.Tags;

/** What a network's rows are, by their tags, their levels and the profile if there is one. One thread uses it. */
final class RoadTags {
    private static final Set<String> OFF_GROUND = Set.of("yes", "y", "t", "true", "bridge", "tunnel", "viaduct");
    private static final Set<String> NOT_FOR_CARS = Set.of("footway", "path", "steps", "cycleway");

    private final Layer layer;
    private final TagReader reader;
    private final @Nullable Profile profile;
    private final Layer.@Nullable Field level;
    private final Layer.@Nullable Field type;
    private final Layer.@Nullable Field osmId;
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final BitSet timed = new BitSet();
    private boolean mixesClasses;

    /** Rows are asked about in runs, so the last one's tags are kept. */
    private int lastRow;

    private @Nullable Tags lastTags;

    enum Kind {
        ROAD,
        BARRIER,
        RESTRICTION,
        OTHER
    }

    RoadTags(Layer layer, @Nullable Profile profile, @Nullable String levelField) {
        this.layer = layer;
        this.profile = profile;
        reader = new TagReader(layer, profile);
        level = layer.fieldIfNamed(levelField);
        type = OsmFields.areIn(layer) ? layer.field(OsmFields.TYPE) : null;
        osmId = profile != null && layer.find("id").isEmpty()
                ? layer.find("osm_id").orElse(null)
                : null;
        if (profile != null && !reader.hasClasses()) {
            throw new BadInputException(
                    "A `profile` needs OpenStreetMap's tags, but `network` has no field highway, fclass or other_tags.");
        }
    }

    @Nullable
    Profile profile() {
        return profile;
    }

    Tags of(Layer.Row row) {
        if (lastTags == null || lastRow != row.number()) {
            lastRow = row.number();
            lastTags = reader.read(row);
        }
        return lastTags;
    }

    Kind kindOf(Layer.Row row) {
        Object element = type == null ? OsmFields.WAY : type.of(row);
        if (OsmFields.RELATION.equals(element)) {
            return Kind.RESTRICTION;
        }
        if (OsmFields.NODE.equals(element)) {
            return profile == null || profile.passes(of(row)) ? Kind.OTHER : Kind.BARRIER;
        }
        if (profile == null) {
            mixesClasses = mixesClasses || reader.hasClasses() && NOT_FOR_CARS.contains(of(row).get("highway"));
            return Kind.ROAD;
        }
        if (profile.changesWithTime(of(row))) {
            timed.set(row.number());
        }
        if (profile.admits(of(row))) {
            return Kind.ROAD;
        }
        leftOut.add(id(row).toString());
        return Kind.OTHER;
    }

    boolean allowsProfile() {
        return reader.hasClasses();
    }

    /** Whether an id is that of a line which the profile does not admit. */
    boolean isLeftOut(String id) {
        return leftOut.contains(id);
    }

    List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    Object id(Layer.Row row) {
        Object own = osmId == null ? null : osmId.of(row);
        return own == null ? row.id() : layer.idOf(own);
    }

    /** 1, 1.0 and "1" are one level. */
    Object levelOf(Layer.Row row) {
        Object value = level == null ? null : level.of(row);
        return value == null ? 0.0 : Double.isNaN(Numbers.parse(value)) ? value : Numbers.parse(value) + 0.0;
    }

    boolean isOffGround(Layer.Row row) {
        Object own = levelOf(row);
        return (own instanceof Double number
                        ? number != 0
                        : OFF_GROUND.contains(own.toString().strip().toLowerCase(Locale.ROOT)))
                || of(row).isOffGround();
    }

    /** Whether no house can stand on it. */
    boolean isOffStreet(Layer.Row row) {
        return isOffGround(row) || of(row).isMotorway();
    }

    void report(Run run) {
        if (mixesClasses) {
            run.warn("`network` has footways or paths among its roads, and all are open, as no `profile` is given.");
        }
        if (profile == null) {
            return;
        }
        run.report("linesNotOpen", leftOut.size());
        if (!timed.isEmpty()) {
            run.assume(
                    Assumption.TIME_IGNORED,
                    timed.cardinality()
                            + " roads have other access or directions at some times. Their usual ones hold here.");
        }
        if (reader.cutCount() > 0) {
            run.assume(
                    Assumption.TAGS_CUT,
                    "The other_tags of " + reader.cutCount()
                            + " lines break off, as long ones do in a shapefile. Give the .osm.pbf file, or a GeoPackage.");
        }
    }
}
