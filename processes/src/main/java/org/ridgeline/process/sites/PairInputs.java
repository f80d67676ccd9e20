package org.ridgeline.process.sites;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.features.Layer;

/** The inputs that say between which points paths are wanted. */
public record PairInputs(
        @Input(label = "Sources", required = true, shapes = "point|line|polygon", onePlace = "A source")
        @Help("Points to start from.")
        SimpleFeatureCollection sources,

        @Input(label = "Targets", required = true, shapes = "point|line|polygon", onePlace = "A target")
        @Help("Points to go to.")
        SimpleFeatureCollection targets,

        @Input(label = "Pairs", preset = "all", choices = PAIRINGS) @Help(PAIRING)
        String pairing,

        KeepInputs keep) {
    public static final String PAIRINGS = "all|rows";
    public static final String PAIRING = "Every source with every target, or the first with the first and so on.";

    public Layer sourceLayer() {
        return keep.layer("sources", sources, targets);
    }

    public Layer targetLayer() {
        return keep.layer("targets", targets, sources);
    }
}
