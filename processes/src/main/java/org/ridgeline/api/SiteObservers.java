// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Chooses the sites that see most of an area, or the fewest that reach a coverage. */
public final class SiteObservers extends SightRequest<SiteObservers> {
    /** Points to choose from. Default: about 400 peaks spread over the area. */
    public SiteObservers candidates(SimpleFeatureCollection value) {
        return with("candidates", value);
    }

    /** The values of {@code candidatesBy}. */
    public enum CandidatesBy {
        PEAKS,
        VIEWS
    }

    /** With no {@code candidates}, each part of the area offers its peak, or the point with the largest total viewshed. Default: peaks. */
    public SiteObservers candidatesBy(CandidatesBy value) {
        return with("candidatesBy", value);
    }

    /** Polygons to be seen. Default: the whole terrain. */
    public SiteObservers area(SimpleFeatureCollection value) {
        return with("area", value);
    }

    /** The most sites to choose. */
    public SiteObservers count(int value) {
        return with("count", value);
    }

    /** Stop when this share of the area is seen, such as 0.8. */
    public SiteObservers coverage(double value) {
        return with("coverage", value);
    }

    /** With a {@code tin}, the size of the cells in metres. Default: a thousandth of its longer side. */
    public SiteObservers cellSize(double value) {
        return with("cellSize", value);
    }

    /** The height above the ground of what is looked at, in metres. Default: 0. */
    public SiteObservers targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The field with {@code targetHeight}: of the targets if the process has any, else of the observers. */
    public SiteObservers targetHeightField(String value) {
        return with("targetHeightField", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public SiteObservers keepFields(String value) {
        return with("keepFields", value);
    }

    /** Runs it with the inputs so far. */
    public Result run() {
        return execute(Result::new);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Map<String, Object> values, Run run) {
            super(values, run);
        }

        /** The chosen points by rank, with the share of the area that each adds and the share seen so far. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }

        /** How many of the chosen see each cell. */
        public GridCoverage2D seen() {
            return get("seen", GridCoverage2D.class);
        }
    }
}
