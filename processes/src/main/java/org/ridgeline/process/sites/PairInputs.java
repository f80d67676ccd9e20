package org.ridgeline.process.sites;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.features.Layer;

/** The inputs that say between which points paths are wanted. */
public record PairInputs(
        @Label("Sources") @DescribeParameter(name = "sources", description = "Points to start from.")
        SimpleFeatureCollection sources,

        @Label("Targets") @DescribeParameter(name = "targets", description = "Points to go to.")
        SimpleFeatureCollection targets,

        @Label("Pairs")
        @DescribeParameter(name = "pairing", defaultValue = "all", meta = PAIRINGS, description = PAIRING)
        String pairing,

        KeepInputs keep) {
    public static final String PAIRINGS = Inputs.ONE_OF + "all|rows";
    public static final String PAIRING = "Every source with every target, or the first with the first and so on.";

    public Layer sourceLayer() {
        return keep.layer("sources", sources, targets);
    }

    public Layer targetLayer() {
        return keep.layer("targets", targets, sources);
    }
}
