package org.ridgeline.process.paths;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.ridgeline.process.binding.Inputs;

/** The inputs that say between which points paths are wanted. */
public record PairInputs(
        @DescribeParameter(name = "sources", description = "Points to start from.")
        SimpleFeatureCollection sources,

        @DescribeParameter(name = "targets", description = "Points to go to.")
        SimpleFeatureCollection targets,

        @DescribeParameter(
                name = "pairing",
                defaultValue = "all",
                meta = Inputs.ONE_OF + "all|rows",
                description = "Every source with every target, or the first with the first and so on.")
        String pairing) {}
