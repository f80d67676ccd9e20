package org.ridgeline.process;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Plane;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.volume.PlaneWalk;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.volume.CellRows;
import org.ridgeline.process.volume.PreparedVolume;
import org.ridgeline.process.workspace.Prepared;

/** The section of a tetrahedral mesh by a plane or a fence. */
@Definition(
        title = "Volume section",
        description = "Cuts a tetrahedral mesh with any plane, or with a vertical fence along a line.",
        family = Family.VOLUME,
        basics = {"point", "normal", "line"},
        alternatives = {"point|line"},
        keywords = "slice,fence",
        example = {Definition.SAMPLE_MESH, "point=746000,4053000,0", "normal=0,1,0", "result=section.gpkg"})
@Output(
        label = "Section",
        picture = Picture.VOLUME,
        help = "A 3D polygon per cell that is cut, with the cell's attributes.")
public final class VolumeSectionProcess {
    public Map<String, Object> execute(
            @Input(label = "Mesh", required = true, kind = DataKind.VOLUME) @Help(PreparedVolume.VOLUME)
                    Prepared<PreparedVolume> volume,
            @Input(label = "Point of the plane") @Help("A point of the plane, as x,y,z.") @Nullable String point,
            @Input(label = "Normal of the plane") @Help("The plane's normal, as x,y,z.") @Nullable String normal,
            @Input(label = "Fence lines", shapes = "line")
                    @Help("In place of a plane: lines along which a fence stands.")
                    @Nullable
                    SimpleFeatureCollection line,
            Run run) {
        if (line != null ? point != null || normal != null : point == null || normal == null) {
            throw new BadInputException("Give either `point` and `normal`, or `line`.");
        }
        PreparedVolume model = new PreparedVolume(volume, run);
        CellRows rows = run.step("section", 1, progress -> {
            CellRows found = new CellRows(model, progress);
            Consumer<PlaneWalk.Slice> keep = slice -> found.add(slice.cell(), slice.ring());
            if (line == null) {
                PlaneWalk.section(
                        model.volume(), plane(Objects.requireNonNull(point), Objects.requireNonNull(normal)), keep);
            } else {
                model.forEachLine(new Layer("line", line), false, run, (row, points) -> {
                    int before = found.size();
                    IntStream.range(1, points.length)
                            .filter(i -> !points[i].equals2D(points[i - 1]))
                            .forEach(i -> PlaneWalk.fence(model.volume(), points[i - 1], points[i], keep));
                    return found.size() > before;
                });
            }
            return found;
        });
        return run.finish(rows.as(
                "section",
                Polygon.class,
                (cell, ring) -> Shapes.FACTORY.createPolygon(IntStream.rangeClosed(0, ring.length)
                        .mapToObj(i -> ring[i % ring.length])
                        .toArray(Coordinate[]::new)),
                run));
    }

    private static Plane plane(String point, String normal) {
        double[] direction = PreparedVolume.numbers("normal", normal, "x,y,z");
        if (Arrays.stream(direction).allMatch(part -> Math.abs(part) < 1 / Tolerances.LARGEST_COORDINATE)) {
            throw new BadInputException("`normal` is 0,0,0, which is no direction.");
        }
        return new Plane(PreparedVolume.numbers("point", point, "x,y,z"), direction);
    }
}
