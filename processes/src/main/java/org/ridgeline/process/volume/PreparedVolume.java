package org.ridgeline.process.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.volume.Box;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.engine.volume.Volume;
import org.ridgeline.engine.volume.VolumeWriter;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.Reprojection;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.SkippedFeatures;
import org.ridgeline.process.workspace.Prepared;
import org.ridgeline.process.workspace.Workspace;

/** A prepared volume while a process queries it. */
public final class PreparedVolume {
    public static final String VOLUME = "The prepared tetrahedral mesh.";

    private static final long CACHE_BYTES = 16 << 20;

    private final Volume volume;
    private final @Nullable CoordinateReferenceSystem crs;

    public PreparedVolume(Prepared<PreparedVolume> mesh, Run run) {
        SectionFile file = mesh.openForJob();
        volume = new Volume(file, CACHE_BYTES);
        crs = Crs.read(file);
        Workspace.current().worksOn(PreparedVolume.class, this);
        run.assumed(file.has(Assumption.FIELD) ? file.text(Assumption.FIELD) : "");
    }

    /** Writes a mesh for the store. */
    public static void write(
            SectionWriter file, Tetrahedra mesh, @Nullable CoordinateReferenceSystem crs, int blockCells, Run run) {
        if (crs != null && Double.isNaN(Crs.metresIn(crs))) {
            throw new BadInputException("The `crs` of a mesh must be projected, so that all three axes are lengths.");
        }
        Crs.write(crs, file);
        file.put(Assumption.FIELD, List.of(run.assumed()));
        int cells = run.step(
                "prepare",
                1,
                progress -> VolumeWriter.write(file, mesh, blockCells, VolumeWriter.Layout.SEPARATORS, progress));
        run.report("cells", cells);
        run.report("attributes", mesh.attributes().keySet());
        int[] originals = cells < mesh.count() ? mesh.originals() : new int[0];
        long repeats = IntStream.range(0, originals.length)
                .filter(cell -> originals[cell] != cell)
                .count();
        if (repeats > 0) {
            run.warn("It repeats " + repeats + " of its tetrahedra. Each counts once, under its first number.");
        }
        if (cells + repeats < mesh.count()) {
            run.warn(mesh.count() - cells - repeats
                    + " tetrahedra have no volume, and are left out. The others keep their numbers.");
        }
    }

    /** So many numbers with commas between them. */
    public static double[] numbers(String input, String text, String form) {
        double[] numbers = Arrays.stream(text.strip().split("\\s*,\\s*", -1))
                .mapToDouble(Numbers::parseDecimal)
                .toArray();
        if (numbers.length != form.split(",", -1).length
                || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < Tolerances.LARGEST_COORDINATE)) {
            throw new BadInputException("`" + input + "` must be " + form + ", not " + text + ".");
        }
        return numbers;
    }

    public static Coordinate coordinate(double[] point) {
        return new Coordinate(point[0], point[1], point[2]);
    }

    /** The fields of a result that has some of its own. The report says what each attribute is called. */
    public CellFields fields(List<Map.Entry<String, Class<?>>> own, Run run) {
        CellFields fields = new CellFields(volume, crs, own);
        run.report("shortNames", fields.shortNames());
        return fields;
    }

    public Volume volume() {
        return volume;
    }

    /**
     * Shows a visitor each line of a layer, in the mesh's coordinates. A line that is to have heights must. The visitor
     * tells whether the line has met a cell, and a feature that meets none is named.
     */
    public void forEachLine(Layer layer, boolean withHeights, Run run, BiPredicate<Layer.Row, Coordinate[]> visitor) {
        Box bounds = volume.bounds();
        Mapping toMesh = crs == null
                ? Mapping.IDENTITY
                : Reprojection.between(
                        layer.crs(),
                        crs,
                        crs,
                        Shapes.between(coordinate(bounds.min()), coordinate(bounds.max()), 0.5),
                        run.assuming(Assumption.NO_DATUM_SHIFT));
        run.assumed(layer.assumed());
        if (crs == null && layer.crs() instanceof GeographicCRS) {
            run.assume(
                    Assumption.CRS_GUESSED,
                    "The mesh has no CRS, so the degrees of " + layer.name()
                            + " are taken as its own coordinates. Prepare it with `crs`.");
        }
        double toMeshZ = Double.isNaN(layer.metresUp()) ? 1 : layer.metresUp() / metresUp();
        SkippedFeatures skipped = new SkippedFeatures("Line");
        SkippedFeatures outside = new SkippedFeatures("Line", "it has no rows");
        AtomicInteger used = new AtomicInteger();
        layer.forEach(row -> {
            List<LineString> lines = Shapes.parts(toMesh.map(row.geometry()), LineString.class);
            if (lines.isEmpty()
                    || !lines.stream()
                            .flatMap(line -> Arrays.stream(line.getCoordinates()))
                            .allMatch(point -> Double.isFinite(point.x + point.y + (withHeights ? point.getZ() : 0)))) {
                skipped.add(row.id(), withHeights ? "is not a line with Z" : "is not a line");
            } else {
                used.incrementAndGet();
                boolean meets = false;
                for (LineString line : lines) {
                    meets |= visitor.test(
                            row,
                            Arrays.stream(line.getCoordinates())
                                    .map(point -> new Coordinate(point.x, point.y, toMeshZ * point.getZ()))
                                    .toArray(Coordinate[]::new));
                }
                if (!meets) {
                    outside.add(row.id(), "meets no cell of the mesh");
                }
            }
        });
        if (used.get() == 0) {
            throw skipped.nothingLeft(layer);
        }
        skipped.warn(run);
        outside.warn(run);
    }

    /** The mesh's Z is in the unit of its other axes, unless its CRS has a vertical part. */
    private double metresUp() {
        return crs == null ? 1 : Double.isNaN(Crs.metresUp(crs)) ? Crs.metresIn(crs) : Crs.metresUp(crs);
    }

    /** Reports on a query, and warns if it has missed the mesh. */
    public void report(int rows, Run run) {
        run.report("cells", rows);
        run.report("blocksRead", volume.blocksRead());
        if (rows == 0) {
            run.warn("No cell is met. The mesh reaches from "
                    + Arrays.toString(volume.bounds().min()) + " to "
                    + Arrays.toString(volume.bounds().max()) + ".");
        }
    }
}
