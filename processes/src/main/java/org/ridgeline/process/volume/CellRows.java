package org.ridgeline.process.volume;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.volume.Cell;
import org.ridgeline.process.definition.Run;

/** The rows of a result on a volume, as cell ids and bare coordinates. Cells are read again as the rows are. */
public final class CellRows {
    private final PreparedVolume model;
    private final Progress progress;
    private final IntList cells = new IntList();
    private final IntList ends = new IntList();
    private final DoubleList coordinates = new DoubleList();

    public CellRows(PreparedVolume model, Progress progress) {
        this.model = model;
        this.progress = progress;
    }

    public void add(Cell cell, List<double[]> points) {
        progress.reached(0);
        cells.add(cell.id());
        points.forEach(point -> Arrays.stream(point).forEach(coordinates::add));
        ends.add(coordinates.size() / 3);
    }

    public int size() {
        return cells.size();
    }

    /** The shape of a row comes from its cell and its points. */
    public SimpleFeatureCollection as(
            String name, Class<? extends Geometry> type, BiFunction<Cell, Coordinate[], Geometry> shape, Run run) {
        model.report(cells.size(), run);
        CellFields fields = model.fields(List.of(), run);
        return fields.table(name, type).of(cells.size(), row -> {
            Cell cell = read(row);
            return fields.row(
                    shape.apply(
                            cell,
                            IntStream.range(row == 0 ? 0 : ends.get(row - 1), ends.get(row))
                                    .mapToObj(i -> new Coordinate(
                                            coordinates.get(3 * i),
                                            coordinates.get(3 * i + 1),
                                            coordinates.get(3 * i + 2)))
                                    .toArray(Coordinate[]::new)),
                    cell);
        });
    }

    private synchronized Cell read(int row) {
        return model.volume().cell(cells.get(row));
    }
}
