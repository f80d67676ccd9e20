package org.ridgeline.formats.mesh;

import java.nio.ByteOrder;
import java.util.Locale;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.formats.mesh.Tokens.NumberType;
import org.ridgeline.process.features.Numbers;

/** VTK's legacy unstructured grids, as text or binary, up to version 5.1. */
final class VtkReader {
    private final Tokens in;
    private final VtkCells cells;
    private double[] starts = {};
    private double[] connectivity = {};

    /** How many points or cells the arrays that follow are for, and which. */
    private int items;

    private boolean ofCells;

    VtkReader(Tokens in, MeshBuilder mesh) {
        this.in = in;
        cells = new VtkCells(mesh);
    }

    void read() {
        if (!in.line().toLowerCase(Locale.ROOT).contains("vtk datafile")) {
            throw new BadInputException("It is not a VTK file.");
        }
        in.line();
        if (in.word().equalsIgnoreCase("BINARY")) {
            in.binary(ByteOrder.BIG_ENDIAN);
        }
        if (!in.skip("DATASET") || !in.skip("UNSTRUCTURED_GRID")) {
            throw new BadInputException("It is not an unstructured grid.");
        }
        for (String keyword = in.word(); !keyword.isEmpty(); keyword = in.word()) {
            read(keyword.toUpperCase(Locale.ROOT));
        }
    }

    private void read(String keyword) {
        switch (keyword) {
            case "POINTS" -> cells.addPoints(array(3.0 * in.count(), NumberType.named(in.word())));
            case "CELLS" -> readCells(in.count(), in.count());
            case "CELL_TYPES" -> cells.addCells(array(in.count(), NumberType.INT32), starts, connectivity);
            case "POINT_DATA", "CELL_DATA" -> {
                ofCells = keyword.equals("CELL_DATA");
                items = in.count();
            }
            case "SCALARS" -> readScalars(in.word(), NumberType.named(in.word()));
            case "VECTORS", "NORMALS" -> keep(in.word(), array(3.0 * items, NumberType.named(in.word())));
            case "TENSORS" -> keep(in.word(), array(9.0 * items, NumberType.named(in.word())));
            case "FIELD" -> readField();
            case "METADATA" -> skipMetadata();
            default -> in.line();
        }
    }

    private void readCells(int count, int size) {
        if (in.skip("OFFSETS")) {
            starts = array(count, NumberType.named(in.word()));
            in.skip("CONNECTIVITY");
            connectivity = array(size, NumberType.named(in.word()));
            return;
        }
        // Each cell is its number of nodes, and then those.
        connectivity = array(size, NumberType.INT32);
        DoubleList found = new DoubleList();
        for (int at = 0; at < size && found.size() < count; at += 1 + in.checked(connectivity[at])) {
            found.add(at + 1);
        }
        starts = found.toArray();
    }

    private void readScalars(String name, NumberType type) {
        String components = in.line();
        if (in.skip("LOOKUP_TABLE")) {
            in.line();
        }
        keep(name, in.numbers(items * (components.isEmpty() ? 1 : Numbers.parseDecimal(components)), type));
    }

    private void readField() {
        in.word();
        for (int left = in.count(); left > 0; left--) {
            keep(in.word(), array((double) in.count() * in.count(), NumberType.named(in.word())));
            if (in.skip("METADATA")) {
                skipMetadata();
            }
        }
    }

    /** It ends with an empty line. */
    private void skipMetadata() {
        in.line();
        String line;
        do {
            line = in.line();
        } while (!line.isEmpty());
    }

    private void keep(String name, double[] values) {
        if (ofCells) {
            cells.addAttribute(name.replace("%20", " "), values);
        }
    }

    private double[] array(double count, NumberType type) {
        in.line();
        return in.numbers(count, type);
    }
}
