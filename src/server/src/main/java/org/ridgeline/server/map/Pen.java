package org.ridgeline.server.map;

import java.awt.Color;

/** How a feature is drawn under the results. Later ones are drawn over earlier ones. */
enum Pen {
    /** A way that the chosen profile may not use. */
    BARRED(0xa9a49c, 0xa9a49c, 0, 14),
    SHAPE(0x5b4a66, 0x5b4a66, 0, 0),
    PATH(0x8a6a4a, 0x8a6a4a, 0, 12),
    STREET(0xffffff, 0x7d7a75, 2.2, 11),
    MAIN_ROAD(0xfbe9a6, 0x8f7d4a, 3.2, 7),
    MOTORWAY(0xf3b58a, 0x9c6440, 3.8, 0);

    private static final double USUAL_ZOOM = 15;

    final Color fill;
    final Color casing;
    final int leastZoom;
    private final double width;

    Pen(int fill, int casing, double width, int leastZoom) {
        this.fill = new Color(fill);
        this.casing = new Color(casing);
        this.width = width;
        this.leastZoom = leastZoom;
    }

    /** For a value of OpenStreetMap's tag highway. */
    static Pen ofHighway(String kind) {
        return switch (kind.replace("_link", "")) {
            case "motorway", "trunk" -> MOTORWAY;
            case "primary", "secondary", "tertiary" -> MAIN_ROAD;
            case "path", "footway", "steps", "track", "cycleway", "bridleway", "" -> PATH;
            default -> STREET;
        };
    }

    /** In the page's pixels, within its casing. 0 for a hairline. */
    double widthAt(double zoom) {
        double scaled = width * Math.pow(1.5, Math.min(zoom, 19) - USUAL_ZOOM);
        return scaled < 0.9 ? 0 : scaled;
    }
}
