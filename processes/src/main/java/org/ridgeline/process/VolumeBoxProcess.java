package org.ridgeline.process;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.volume.Box;
import org.ridgeline.engine.volume.BoxWalk;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.volume.CellRows;
import org.ridgeline.process.volume.PreparedVolume;
import org.ridgeline.process.workspace.Prepared;

/** The cells of a tetrahedral mesh in a box. */
@Definition(
        title = "Volume box",
        description = "Finds the cells of a tetrahedral mesh that reach into a box.",
        family = Family.VOLUME,
        example = {Definition.SAMPLE_MESH, "box=740000,4050000,-500,745000,4055000,0", "result=cells.csv"})
@Output(label = "Cells in the box", picture = Picture.VOLUME, help = "The 3D centre of each cell, with its attributes.")
public final class VolumeBoxProcess {
    private static final String FORM = "minX,minY,minZ,maxX,maxY,maxZ";

    public Map<String, Object> execute(
            @Input(label = "Mesh", required = true, kind = DataKind.VOLUME) @Help(PreparedVolume.VOLUME)
                    Prepared<PreparedVolume> volume,
            @Input(label = "Box", required = true) @Help("The box, as " + FORM + ".") String box,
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
