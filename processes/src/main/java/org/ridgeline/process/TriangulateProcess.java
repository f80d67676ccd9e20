package org.ridgeline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.process.binding.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.space.Frame;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.Facets;
import org.ridgeline.process.terrain.HeightUnit;
import org.ridgeline.process.terrain.SurveyReader;
import org.ridgeline.process.terrain.TerrainInputs;

/** Builds a TIN from a DEM, or from points and lines. */
@DescribeProcess(
        title = "Triangulate",
        description = "Builds a TIN from a DEM, or from points, contours and breaklines.")
public final class TriangulateProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "3D triangles with heights in metres, and their slope and aspect in degrees."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            @DescribeParameter(name = "dem", min = 0, description = "A grid of heights.") @Nullable GridCoverage2D dem,
            @DescribeParameter(
                            name = "points",
                            min = 0,
                            description = "Points or contour lines, with Z or a height field.")
                    @Nullable
                    SimpleFeatureCollection points,
            @DescribeParameter(
                            name = "heightField",
                            min = 0,
                            description = "The field of the points, and of breaklines that have it, with the height.")
                    @Nullable
                    String heightField,
            @DescribeParameter(
                            name = "breaklines",
                            min = 0,
                            description = "Lines that must be edges. Those with no heights are draped.")
                    @Nullable
                    SimpleFeatureCollection breaklines,
            @DescribeParameter(
                            name = "boundary",
                            min = 0,
                            description = "Polygons to which the TIN of the points is cut.")
                    @Nullable
                    SimpleFeatureCollection boundary,
            @DescribeParameter(
                            name = "maxError",
                            defaultValue = "0",
                            minValue = 0,
                            description = "No cell of the DEM is more than this many metres off the TIN.")
                    Double maxError,
            @DescribeParameter(
                            name = "maxPoints",
                            min = 0,
                            minValue = 3,
                            description = "Stop simplifying the DEM at this many vertices, whatever the error.")
                    @Nullable
                    Integer maxPoints,
            @DescribeParameter(name = "zUnit", min = 0, meta = HeightUnit.CHOICES, description = TerrainInputs.Z_UNIT)
                    @Nullable
                    String zUnit,
            @DescribeParameter(name = "crs", min = 0, description = TerrainInputs.CRS_DESCRIPTION) @Nullable
                    CoordinateReferenceSystem crs,
            @DescribeParameter(name = "band", min = 0, minValue = 1, description = TerrainInputs.BAND) @Nullable
                    Integer band,
            Run run) {
        if (dem != null && points == null) {
            if (breaklines != null || boundary != null || heightField != null) {
                throw new BadInputException(
                        "`heightField`, `breaklines` and `boundary` go with `points`, not with `dem`.");
            }
            Dem grid = new Dem(dem, new TerrainInputs(dem, null, null, maxError, zUnit, crs, band), run);
            int most = maxPoints == null ? Integer.MAX_VALUE : maxPoints;
            return finish(run.step("triangulate", 1, progress -> grid.simplify(most, progress)), grid.frame(), run);
        }
        if (dem != null || points == null) {
            throw new BadInputException("Give either `dem` or `points`.");
        }
        if (maxError > 0 || maxPoints != null) {
            throw new BadInputException("`maxError` and `maxPoints` go with `dem`. All of `points` are used.");
        }
        SurveyReader survey = new SurveyReader(new Layer("points", points), heightField, crs, zUnit, run);
        Layer lines = breaklines == null ? null : new Layer("breaklines", breaklines);
        Layer rim = boundary == null ? null : new Layer("boundary", boundary);
        return finish(
                run.step("triangulate", 1, progress -> survey.triangulate(lines, rim, progress)), survey.frame(), run);
    }

    private static Map<String, Object> finish(Triangles triangles, Frame frame, Run run) {
        run.report("vertices", triangles.vertexCount());
        run.report("triangles", triangles.count());
        return run.finish(Facets.of(triangles, frame));
    }
}
