package org.ridgeline.process.routing.tags;

import java.util.List;
import org.ridgeline.process.features.Layer;

/**
 * The layer that stands for an OpenStreetMap file. It has a row for each way that is a road or a ferry, for each node on
 * those that is a barrier, and for each relation that is a turn restriction, whose geometry is its via node.
 */
public final class OsmFields {
    /** The field that says {@link #WAY}, {@link #NODE} or {@link #RELATION}. */
    public static final String TYPE = "osm_type";

    public static final String WAY = "way";
    public static final String NODE = "node";
    public static final String RELATION = "relation";

    /** The tags, as ogr2ogr writes them. */
    public static final String TAGS = "other_tags";

    /** The ids of a restriction's ways, with spaces between them. A {@code turns} table has these fields too. */
    public static final String FROM = "from";

    public static final String VIA = "via";
    public static final String TO = "to";

    public static final List<String> ALL = List.of("id", TYPE, TAGS, FROM, VIA, TO);

    private OsmFields() {}

    public static boolean areIn(Layer layer) {
        return ALL.stream().allMatch(name -> layer.find(name).isPresent());
    }
}
