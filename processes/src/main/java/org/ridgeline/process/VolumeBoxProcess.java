package org.ridgeline.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.volume.Box;
import org.ridgeline.engine.volume.BoxWalk;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Guide;
import org.ridgeline.process.definition.Label;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.volume.CellRows;
import org.ridgeline.process.volume.PreparedVolume;

/** The cells of a tetrahedral mesh in a box. */
@DescribeProcess(title = "Volume box", description = "Finds the cells of a tetrahedral mesh that reach into a box.")
@Guide(
        family = Family.VOLUME,
        example = {Guide.SAMPLE_MESH, "box=740000,4050000,-500,745000,4055000,0", "result=cells.csv"})
public final class VolumeBoxProcess {
    private static final String FORM = "minX,minY,minZ,maxX,maxY,maxZ";

    @DescribeResults({
        @DescribeResult(
                name = Run.RESULT,
                type = SimpleFeatureCollection.class,
                description = "The 3D centre of each cell, with its attributes."),
        @DescribeResult(name = Run.REPORT, type = String.class, description = Run.REPORT_DESCRIPTION)
    })
    public Map<String, Object> execute(
            @Label("Mesh") @DescribeParameter(name = "volume", description = PreparedVolume.VOLUME) String volume,
            @Label("Box") @DescribeParameter(name = "box", description = "The box, as " + FORM + ".") String box,
            Run run) {
        double[] numbers = PreparedVolume.numbers("box", box, FORM);
        Box bounds = new Box(Arrays.copyOf(numbers, 3), Arrays.copyOfRange(numbers, 3, 6));
        if (IntStream.range(0, 3).anyMatch(axis -> bounds.side(axis) < 0)) {
            throw new BadInputException("`box` must be " + FORM + ", and " + box + " has a minimum above its maximum.");
        }
        PreparedVolume model = new PreparedVolume(volume, run);
        CellRows rows = run.step("box", 1, progress -> {
            CellRows found = new CellRows(model, progress);
            BoxWalk.cells(model.volume(), bounds, cell -> found.add(cell, List.of()));
            return found;
        });
        return run.finish(rows.as(
                "cells",
                Point.class,
                (cell, none) -> Shapes.FACTORY.createPoint(PreparedVolume.coordinate(cell.centre())),
                run));
    }
}
