package org.ridgeline.process.workspace;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.Progress;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.Layer;
import org.ridgeline.process.features.ResultTable;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterBand;

/** A digest of inputs by their content: layers, rasters, groups and maps of inputs, and plain values. */
public final class Fingerprint {
    private static final int HEX_DIGITS = 32;

    /** The data that cannot change, and its digest once that is known. */
    private static final Map<Object, AtomicReference<String>> FIXED = Collections.synchronizedMap(new WeakHashMap<>());

    private final MessageDigest digest;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16);

    @FunctionalInterface
    private interface Content {
        void addTo(Fingerprint print) throws ReflectiveOperationException;
    }

    private Fingerprint() throws NoSuchAlgorithmException {
        digest = MessageDigest.getInstance("SHA-256");
    }

    /** Says that nothing will change a layer or a raster, so that it is read for its digest only once. */
    public static <T> T fixed(T data) {
        FIXED.put(data, new AtomicReference<>());
        return data;
    }

    public static String of(@Nullable Object... inputs) {
        return digestOf(print -> {
            print.add(Fingerprint.class.getPackage().getImplementationVersion());
            for (Object input : inputs) {
                print.add(input);
            }
        });
    }

    private static String digestOf(Content content) {
        try {
            Fingerprint print = new Fingerprint();
            content.addTo(print);
            print.flush();
            return HexFormat.of().formatHex(print.digest.digest()).substring(0, HEX_DIGITS);
        } catch (NoSuchAlgorithmException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void add(@Nullable Object input) throws ReflectiveOperationException {
        if (input instanceof SimpleFeatureCollection features) {
            addData(features, print -> print.addLayer(features));
        } else if (input instanceof GridCoverage2D coverage) {
            addData(coverage, print -> print.addRaster(coverage));
        } else if (input instanceof Prepared<?> prepared) {
            addValue(prepared.version());
        } else if (input instanceof Record) {
            for (RecordComponent component : input.getClass().getRecordComponents()) {
                add(component.getAccessor().invoke(input));
            }
        } else if (input instanceof Map<?, ?> inputs) {
            for (Map.Entry<?, ?> named : inputs.entrySet()) {
                addValue(named.getKey());
                add(named.getValue());
            }
        } else {
            addValue(input instanceof CoordinateReferenceSystem crs ? Crs.toText(crs) : input);
        }
    }

    private void addData(Object data, Content content) {
        addValue(FIXED.getOrDefault(data, new AtomicReference<>())
                .updateAndGet(known -> known != null ? known : digestOf(content)));
    }

    private void addLayer(SimpleFeatureCollection features) throws ReflectiveOperationException {
        add(features.getSchema().getCoordinateReferenceSystem());
        // The types decide whether ids come back as text.
        addValue(features.getSchema().getUserData().containsKey(Layer.UNTYPED));
        for (AttributeDescriptor field : ResultTable.attributes(features.getSchema())) {
            addValue(List.of(field.getLocalName(), field.getType().getBinding() == String.class));
        }
        new Layer("", features).forEach(row -> row.feature().getAttributes().forEach(this::addValue));
    }

    private void addRaster(GridCoverage2D coverage) {
        for (int band = 0; band < coverage.getNumSampleDimensions(); band++) {
            RasterBand pixels = new RasterBand(coverage, band);
            addValue(Arrays.asList(
                    Crs.toText(coverage.getCoordinateReferenceSystem()),
                    Assumed.of(coverage),
                    pixels.layout(),
                    Coverages.metresPerUnit(coverage, band)));
            pixels.read(
                    pixels.all(),
                    Progress.NONE,
                    (column, row, values) -> Arrays.stream(values).forEach(this::addNumber));
        }
    }

    private void addValue(@Nullable Object value) {
        if (value instanceof Geometry shape) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                addNumber(shape.getGeometryN(part).getNumPoints() + 0.25 * shape.getDimension());
                for (Coordinate point : shape.getGeometryN(part).getCoordinates()) {
                    addNumber(point.x);
                    addNumber(point.y);
                    addNumber(point.getZ());
                }
            }
        } else {
            String text = value == null ? "" : value.toString();
            addNumber(-1.0 - text.length());
            text.chars().forEach(letter -> room().putChar((char) letter));
        }
    }

    private void addNumber(double number) {
        room().putDouble(number);
    }

    private ByteBuffer room() {
        if (pending.remaining() < Double.BYTES) {
            flush();
        }
        return pending;
    }

    private void flush() {
        digest.update(pending.flip());
        pending.clear();
    }
}
