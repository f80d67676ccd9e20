package org.ridgeline.process.definition;

/** The kinds of process, in the order in which they are listed. */
public enum Family {
    TERRAIN("Terrain", "dem,tin,mesh,elevation"),
    VISIBILITY("Visibility", "viewshed,visible,sight,view,observer,dem,terrain"),
    SUN("Sun and sky", "solar,sun,shade,sky,horizon,dem,terrain"),
    GEODESIC("Paths over terrain", "walking,hiking,cost,distance,path,dem,terrain"),
    ROUTING("Road routing", "network,roads,shortest,fastest,path,travel"),
    PARTITION("Partitions", "split,divide,graph,mesh"),
    VOLUME("Volumes", "3d,tetrahedra,mesh,geology");

    private final String title;
    private final String keywords;

    Family(String title, String keywords) {
        this.title = title;
        this.keywords = keywords;
    }

    public String title() {
        return title;
    }

    /** What people search a toolbox for, with commas. */
    String keywords() {
        return keywords;
    }
}
