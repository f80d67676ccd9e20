package org.ridgeline.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.volume.Cell;
import org.ridgeline.engine.volume.LineWalk;
import org.ridgeline.engine.volume.Volume;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Definition;
import org.ridgeline.process.definition.Family;
import org.ridgeline.process.definition.Help;
import org.ridgeline.process.definition.Input;
import org.ridgeline.process.definition.Output;
import org.ridgeline.process.definition.Output.Picture;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.volume.CellFields;
import org.ridgeline.process.volume.PreparedVolume;
import org.ridgeline.process.workspace.Prepared;

/** The cells of a tetrahedral mesh along a borehole or a tunnel. */
@Definition(
        title = "Volume probe",
        description = "Follows boreholes or tunnels through a tetrahedral mesh.",
        family = Family.VOLUME,
        keywords = "borehole,tunnel",
        example = {Definition.SAMPLE_MESH, "path=test-data/synthetic_boreholes.csv", "result=logs.csv"})
@Output(
        label = "Cells along the paths",
        picture = Picture.VOLUME,
        help =
                "A 3D line per cell that is crossed, in order, with the lengths along the path at which it starts and ends.")
public final class VolumeProbeProcess {
    public Map<String, Object> execute(
            @Input(label = "Mesh", required = true, kind = DataKind.VOLUME) @Help(PreparedVolume.VOLUME)
                    Prepared<PreparedVolume> volume,
            @Input(label = "Boreholes or tunnels", required = true, shapes = "line") @Help("3D lines.")
                    SimpleFeatureCollection path,
            Run run) {
        PreparedVolume model = new PreparedVolume(volume, run);
        List<Piece> pieces = run.step("probe", 1, progress -> {
            List<Piece> found = new ArrayList<>();
            model.forEachLine(
                    new Layer("path", path),
                    true,
                    run,
                    (row, points) -> found.addAll(follow(row.id(), points, model.volume(), progress)));
            return found;
        });
        model.report(pieces.size(), run);
        CellFields fields = model.fields(
                List.of(
                        Map.entry("start", Double.class),
                        Map.entry("end", Double.class),
                        Map.entry("path", Layer.typeOfIds(pieces.stream().map(Piece::path)))),
                run);
        return run.finish(fields.table("probe", LineString.class)
                .of(pieces.stream()
                        .map(piece -> fields.row(
                                Shapes.FACTORY.createLineString(piece.points.toArray(Coordinate[]::new)),
                                piece.cell,
                                piece.start,
                                piece.end,
                                piece.path))
                        .toList()));
    }

    private record Piece(Object path, Cell cell, double start, double end, List<Coordinate> points) {}

    /** A bend inside a cell does not split its piece. */
    private static List<Piece> follow(Object id, Coordinate[] points, Volume volume, Progress progress) {
        List<Piece> pieces = new ArrayList<>();
        double walked = 0;
        for (int i = 1; i < points.length; i++) {
            progress.reached(0);
            Coordinate from = points[i - 1];
            Coordinate to = points[i];
            double length = from.distance3D(to);
            for (LineWalk.Passage passage : LineWalk.passages(
                    volume, new double[] {from.x, from.y, from.getZ()}, new double[] {to.x, to.y, to.getZ()})) {
                Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
                Piece begun = last != null
                                && last.cell.id() == passage.cell().id()
                                && last.end == walked + passage.enters() * length
                        ? pieces.remove(pieces.size() - 1)
                        : new Piece(
                                id,
                                passage.cell(),
                                walked + passage.enters() * length,
                                0,
                                new ArrayList<>(List.of(Shapes.between(from, to, passage.enters()))));
                begun.points.add(Shapes.between(from, to, passage.leaves()));
                pieces.add(new Piece(id, begun.cell, begun.start, walked + passage.leaves() * length, begun.points));
            }
            walked += length;
        }
        return pieces;
    }
}
