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
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Inputs;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.terrain.Dem;
import org.ridgeline.process.terrain.HeightUnit;
import org.ridgeline.process.terrain.SurveyReader;
import org.ridgeline.process.terrain.TerrainInputs;
import org.ridgeline.process.terrain.TerrainSource;
import org.ridgeline.process.terrain.TinFeatures;
import org.ridgeline.process.terrain.TinSource;

/** Builds a TIN from a DEM, or from points and lines. */
@DescribeProcess(
        title = "Triangulate",
        description = "Builds a TIN from a DEM, or from points, contours and breaklines.")
@Guide(
        family = Family.TERRAIN,
        basics = {"dem", "maxError", "points", "heightField", "breaklines"},
        alternatives = {"dem|points"},
        example = {Guide.SAMPLE_DEM, "maxError=10", "result=tin.gpkg"})
public final class TriangulateProcess {
    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "3D triangles with heights in metres, and their slope and aspect in degrees."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            @Label("DEM") @DescribeParameter(name = "dem", min = 0, description = "A grid of heights.") @Nullable
                    GridCoverage2D dem,
            @Label("Points or contours")
                    @DescribeParameter(
                            name = "points",
                            min = 0,
                            description = "Points or contour lines, with Z or a height field.")
                    @Nullable
                    SimpleFeatureCollection points,
            @Label("Field with the height")
                    @DescribeParameter(
                            name = "heightField",
                            min = 0,
                            description = "The field of the points, and of breaklines that have it, with the height.")
                    @Nullable
                    String heightField,
            @Label("Breaklines")
                    @DescribeParameter(
                            name = "breaklines",
                            min = 0,
                            description = "Lines that must be edges. Those with no heights are draped.")
                    @Nullable
                    SimpleFeatureCollection breaklines,
            @Label("Boundary")
                    @DescribeParameter(
                            name = "boundary",
                            min = 0,
                            description = "Polygons to which the TIN of the points is cut.")
                    @Nullable
                    SimpleFeatureCollection boundary,
            @Label(value = "Simplify to within", unit = "m")
                    @DescribeParameter(
                            name = "maxError",
                            defaultValue = "0",
                            minValue = 0,
                            description = "No cell of the DEM is more than this many metres off the TIN.")
                    Double maxError,
            @Label("Most vertices")
                    @DescribeParameter(
                            name = "maxPoints",
                            min = 0,
                            minValue = 3,
                            description = "Stop simplifying the DEM at this many vertices, whatever the error.")
                    @Nullable
                    Integer maxPoints,
            @Label("Unit of the heights")
                    @DescribeParameter(
                            name = "zUnit",
                            min = 0,
                            meta = HeightUnit.CHOICES,
                            description = TerrainInputs.Z_UNIT)
                    @Nullable
                    String zUnit,
            @Label("CRS, if the data names none")
                    @DescribeParameter(name = "crs", min = 0, description = TerrainInputs.CRS_DESCRIPTION)
                    @Nullable
                    CoordinateReferenceSystem crs,
            @Label("Band with the heights")
                    @DescribeParameter(name = "band", min = 0, minValue = 1, description = TerrainInputs.BAND)
                    @Nullable
                    Integer band,
            @Label("Algorithm")
                    @DescribeParameter(
                            name = "method",
                            defaultValue = "auto",
                            meta = Inputs.ONE_OF + "auto|jts",
                            description = "Ours, or for `points` alone, JTS's own triangulator, which is slower.")
                    String method,
            Run run) {
        boolean withJts = method.equals("jts");
        if (dem != null && points == null) {
            if (breaklines != null || boundary != null || heightField != null || withJts) {
                throw new BadInputException(
                        "`heightField`, `breaklines`, `boundary` and the `method` jts go with `points`, not with `dem`.");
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
                run.step("triangulate", 1, progress -> survey.triangulate(lines, rim, withJts, progress)),
                survey.frame(),
                run);
    }

    private static Map<String, Object> finish(Triangles triangles, Frame frame, Run run) {
        run.keep(TerrainSource.class, new TinSource(triangles, frame));
        run.report("vertices", triangles.vertexCount());
        run.report("triangles", triangles.count());
        return run.finish(TinFeatures.of(triangles, frame));
    }
}
