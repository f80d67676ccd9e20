package org.ridgeline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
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
import org.ridgeline.process.workspace.Workspace;

/** Builds a TIN from a DEM, or from points and lines. */
@Definition(
        title = "Triangulate",
        description = "Builds a TIN from a DEM, or from points, contours and breaklines.",
        family = Family.TERRAIN,
        basics = {"dem", "maxError", "points", "heightField", "breaklines"},
        alternatives = {"dem|points"},
        keywords = "delaunay,breaklines",
        example = {Definition.SAMPLE_DEM, "maxError=10", "result=tin.gpkg"})
@Output(
        label = "TIN",
        field = "slope",
        unit = "°",
        picture = Picture.FACETS,
        help = "3D triangles with heights in metres, and their slope and aspect in degrees.")
public final class TriangulateProcess {
    public Map<String, Object> execute(
            @Input(label = "DEM") @Help("A grid of heights.") @Nullable GridCoverage2D dem,
            @Input(label = "Points or contours", shapes = "point|line")
                    @Help("Points or contour lines, with Z or a height field.")
                    @Nullable
                    SimpleFeatureCollection points,
            @Input(label = "Field with the height", fieldOf = "points")
                    @Help("The field of the points, and of breaklines that have it, with the height.")
                    @Nullable
                    String heightField,
            @Input(label = "Breaklines", shapes = "line|polygon")
                    @Help("Lines that must be edges. Those with no heights are draped.")
                    @Nullable
                    SimpleFeatureCollection breaklines,
            @Input(label = "Boundary", shapes = "polygon")
                    @Help("Polygons to which the TIN of the points is cut.")
                    @Nullable
                    SimpleFeatureCollection boundary,
            @Input(label = "Simplify to within", unit = "m", preset = "0", min = 0)
                    @Help("No cell of the DEM is more than this many metres off the TIN.")
                    Double maxError,
            @Input(label = "Most vertices", min = 3)
                    @Help("Stop simplifying the DEM at this many vertices, whatever the error.")
                    @Nullable
                    Integer maxPoints,
            @Input(label = "Unit of the heights", choices = HeightUnit.CHOICES) @Help(TerrainInputs.Z_UNIT) @Nullable
                    String zUnit,
            @Input(label = "CRS, if the data names none") @Help(TerrainInputs.CRS_DESCRIPTION) @Nullable
                    CoordinateReferenceSystem crs,
            @Input(label = "Band with the heights", min = 1) @Help(TerrainInputs.BAND) @Nullable Integer band,
            @Input(label = "Algorithm", preset = "auto", choices = "auto|jts")
                    @Help("Ridgeline's triangulator, or JTS's, which is slower and takes only `points`.")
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
        Workspace.current().worksOn(TerrainSource.class, new TinSource(triangles, frame));
        run.report("vertices", triangles.vertexCount());
        run.report("triangles", triangles.count());
        return run.finish(TinFeatures.of(triangles, frame));
    }
}
