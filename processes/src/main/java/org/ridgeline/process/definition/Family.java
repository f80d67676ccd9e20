package org.ridgeline.process.definition;

/** The kinds of process, in the order in which they are listed. */
public enum Family {
    TERRAIN("Terrain"),
    VISIBILITY("Visibility"),
    SUN("Sun and sky"),
    GEODESIC("Paths over terrain"),
    ROUTING("Road routing"),
    PARTITION("Partitions"),
    VOLUME("Volumes");

    private final String title;

    Family(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
