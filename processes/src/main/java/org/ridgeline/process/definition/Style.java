package org.ridgeline.process.definition;

import java.util.List;

/** How an output is coloured, in pictures and in hosts. */
public enum Style {
    /** One colour. */
    PLAIN("#d55e00"),
    SHADE("#16307a"),
    /** A colour for each value of a field. These are Okabe and Ito's, which colour-blind readers can tell apart. */
    CLASSES("#d55e00 #0072b2 #009e73 #e69f00 #cc79a7 #56b4e9 #f0e442"),
    /** The same, paler as the measure rises. */
    BANDS(CLASSES.colours),
    /** From the least value to the greatest. */
    RAMP("#2c7bb6 #00a6a0 #90c830 #f9d030 #f28420 #d7191c"),
    /** The same in steps, for polygons between two values. */
    ZONES(RAMP.colours),
    /** From the best routes to those that are a fifth dearer. */
    EXCESS("#d7191c #f9d030 #2c7bb6"),
    /** From dark to bright, as the next is. */
    SKY("#10162b #1f3d66 #2c5c94 #5c8fbd #a6cfea #ffffff"),
    /** For a layer, by its measure as a share of the style's field. */
    SUN("#1b2a49 #533f74 #90587c #d27850 #f1b064 #fff3a3");

    private final String colours;

    Style(String colours) {
        this.colours = colours;
    }

    /** As in CSS. */
    public List<String> colours() {
        return List.of(colours.split(" ", 0));
    }
}
