package org.ridgeline.formats.vector;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.MappedFiles;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.layer.LayerCrs;
import org.ridgeline.process.definition.Warnings;

/** Reads a shapefile. Its geometries stay in the mapped file until they are asked for. */
public final class ShapefileReader {
    /** Two lists of where records start, while they grow. */
    private static final int INDEX_BYTES = 12;

    /** How many times its size in the file a line or a polygon takes in memory. */
    private static final int DECODED_RATIO = 4;

    private ShapefileReader() {}

    public static SimpleFeatureCollection read(Path file, ReadBudget memory, Warnings warn) throws IOException {
        ByteBuffer shp = map(file);
        if (shp.limit() < ShapeRecords.HEADER_BYTES || shp.getInt(0) != ShapeRecords.FILE_CODE) {
            throw new BadInputException("It is not a shapefile.");
        }
        IntList starts = recordStarts(file, shp, memory);
        Optional<DbfTable> table = Sidecars.find(file, "dbf").map(dbf -> new DbfTable(dbf, starts.size()));
        LayerBuilder layer = table.isPresent() ? table.get().read(memory, warn) : new LayerBuilder(memory);
        if (table.isEmpty()) {
            warn.accept("It has no .dbf beside it, so its features have no fields.");
        }
        IntList kept = new IntList();
        for (int row = 0; row < starts.size(); row++) {
            if (table.isEmpty()) {
                layer.add(null, new Object[0]);
            }
            if (table.isEmpty() || !table.get().isDeleted(row)) {
                kept.add(starts.get(row));
            }
        }
        return layer.build(Sidecars.stem(file), LayerCrs.beside(file, warn), row -> {
            try {
                int start = kept.get(row);
                return ShapeRecords.decode(
                        shp.slice(start + 8, 2 * shp.getInt(start + 4)).order(ByteOrder.LITTLE_ENDIAN));
            } catch (BadInputException
                    | IllegalArgumentException
                    | IndexOutOfBoundsException
                    | BufferUnderflowException e) {
                throw new BadInputException(
                        file + ": Shape " + (row + 1) + " cannot be read: " + ErrorText.describe(e), e);
            }
        });
    }

    private static ByteBuffer map(Path file) throws IOException {
        return MappedFiles.map(file, "a shapefile");
    }

    /** Edited files have dead records that only the index skips. Without one, the records follow each other. */
    private static IntList recordStarts(Path file, ByteBuffer shp, ReadBudget memory) throws IOException {
        Optional<Path> shx = Sidecars.find(file, "shx");
        ByteBuffer index = shx.isPresent() ? map(shx.get()) : null;
        IntList starts = new IntList();
        long end = index != null ? index.limit() : Math.max(shp.limit(), 2L * shp.getInt(24));
        for (long at = ShapeRecords.HEADER_BYTES; at + 8 <= end; ) {
            long start = index != null ? 2L * index.getInt((int) at) : at;
            long length = start < ShapeRecords.HEADER_BYTES || start + 8 > shp.limit()
                    ? -1
                    : 2L * shp.getInt((int) start + 4);
            if (length < 0 || start + 8 + length > shp.limit()) {
                throw new BadInputException("It is cut short or damaged at shape " + (starts.size() + 1) + ".");
            }
            memory.take(INDEX_BYTES);
            memory.check((double) DECODED_RATIO * length);
            starts.add((int) start);
            at += index != null ? 8 : 8 + length;
        }
        if (index != null && 2L * (index.limit() < ShapeRecords.HEADER_BYTES ? end : index.getInt(24)) > end) {
            throw new BadInputException("Its .shx is cut short. Delete that file, and the shapes are read without it.");
        }
        return starts;
    }
}
