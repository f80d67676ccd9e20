package org.ridgeline.formats.vector;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Puntal;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.features.ResultTable;

/** Writes a shapefile, with its index, table, CRS and encoding. */
public final class ShapefileWriter {
    private static final int VERSION = 1000;

    private final int type;
    private final Envelope bounds = new Envelope();
    private final Envelope heights = new Envelope();
    private long length = ShapeRecords.HEADER_BYTES;
    private int count;

    private ShapefileWriter(int type) {
        this.type = type;
    }

    /** The parts in the zip have its name. */
    public static void writeZipped(SimpleFeatureCollection features, Path zip) throws IOException {
        Path folder = Files.createTempDirectory(zip.toAbsolutePath().getParent(), ".parts-");
        try {
            write(features, folder.resolve(Sidecars.stem(zip) + ".shp"));
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                    Stream<Path> parts = Files.list(folder)) {
                for (Path part : parts.sorted().toList()) {
                    out.putNextEntry(new ZipEntry(String.valueOf(part.getFileName())));
                    Files.copy(part, out);
                }
            }
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    public static void write(SimpleFeatureCollection features, Path file) throws IOException {
        ShapefileWriter writer = new ShapefileWriter(kindOf(Features.shapeType(features))
                + (ResultTable.hasHeights(features.getSchema()) ? ShapeRecords.WITH_Z : 0));
        Path index = Sidecars.of(file, "shx");
        try (DataOutputStream shp = open(file);
                DataOutputStream shx = open(index)) {
            Features.forEach(features, (shape, values) -> writer.append(shape, shp, shx));
        }
        writer.writeHeader(file);
        writer.writeHeader(index);
        DbfWriter.write(features, Sidecars.of(file, "dbf"));
        Files.writeString(Sidecars.of(file, "cpg"), "UTF-8");
        Prj.writeBeside(file, Features.crs(features));
    }

    private static int kindOf(Class<?> shape) {
        if (Puntal.class.isAssignableFrom(shape)) {
            return shape == Point.class ? ShapeRecords.POINT : ShapeRecords.POINTS;
        }
        return Lineal.class.isAssignableFrom(shape) ? ShapeRecords.LINES : ShapeRecords.POLYGONS;
    }

    private static DataOutputStream open(Path file) throws IOException {
        DataOutputStream bytes = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
        bytes.write(new byte[ShapeRecords.HEADER_BYTES]);
        return bytes;
    }

    private void append(@Nullable Geometry shape, DataOutputStream shp, DataOutputStream shx) throws IOException {
        byte[] record = ShapeRecords.encode(shape, type);
        if (length + 8 + record.length > Integer.MAX_VALUE) {
            throw new BadInputException("It would pass 2 GB, the limit for a shapefile. Write a GeoPackage.");
        }
        shx.writeInt((int) length / 2);
        shx.writeInt(record.length / 2);
        shp.writeInt(++count);
        shp.writeInt(record.length / 2);
        shp.write(record);
        length += 8 + record.length;
        if (shape != null) {
            bounds.expandToInclude(shape.getEnvelopeInternal());
            if (type > ShapeRecords.WITH_Z) {
                heights.expandToInclude(ShapeRecords.heightRange(shape.getCoordinates()));
            }
        }
    }

    private void writeHeader(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            ByteBuffer header = ByteBuffer.allocate(ShapeRecords.HEADER_BYTES).putInt(ShapeRecords.FILE_CODE);
            header.position(24)
                    .putInt((int) (channel.size() / 2))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(VERSION)
                    .putInt(type);
            ShapeRecords.putBox(header, bounds);
            if (!heights.isNull()) {
                header.putDouble(heights.getMinX()).putDouble(heights.getMaxX());
            }
            channel.write(header.clear(), 0);
        }
    }
}
