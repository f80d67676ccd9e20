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
        @DescribeParameter(
                name = "pairing",
                defaultValue = "all",
                meta = Inputs.ONE_OF + "all|rows",
                description = "Every source with every target, or the first with the first and so on.")
        String pairing,

        KeepInputs keep) {
    public Layer sourceLayer() {
        return keep.layer("sources", sources, targets);
    }

    public Layer targetLayer() {
        return keep.layer("targets", targets, sources);
    }
}
