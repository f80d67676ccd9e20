package org.ridgeline.formats.raster.mosaic;

import java.util.Collection;
import java.util.regex.Pattern;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.process.raster.RasterBand;

/** Signs of the rasters that come with a DEM and are not heights: masks, counts, errors, previews and derivatives. */
public final class NonHeightRasters {
    /** Anywhere in a name. */
    private static final String WORDS = "msk|[a-z]*mask|hillshade|shade|slope|aspect|preview|browse|thumb(nail)?|ortho";

    /** At a name's end: those of ALOS, ASTER, Copernicus, TanDEM-X and ArcticDEM. */
    private static final String SUFFIXES =
            "stk|num|swb|edm|flm|hem|wbm|acm|ql|amp|am2|com|cov|lsm|wam|matchtag|count|mad|mindate|maxdate|hs|err|qa";

    private static final Pattern NAME =
            Pattern.compile("(?i)(?<![a-z])((" + WORDS + ")(?![a-z])|(" + SUFFIXES + ")\\.[a-z]+(\\.gz)?$)");

    private NonHeightRasters() {}

    public static boolean isNamedAsOne(String fileName) {
        return NAME.matcher(fileName).find();
    }

    /** Whether a raster lies mostly on others, as a mask does, and not beside them, as one more tile does. */
    public static boolean liesOn(GridCoverage2D raster, Collection<GridCoverage2D> others) {
        Envelope own = new RasterBand(raster).bounds();
        double shared = others.stream()
                .mapToDouble(other ->
                        own.intersection(new RasterBand(other).bounds()).getArea())
                .sum();
        return 2 * shared > own.getArea()
                || others.stream().anyMatch(other -> own.covers(new RasterBand(other).bounds()));
    }
}
