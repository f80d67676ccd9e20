package org.ridgeline.process.definition;

import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.ridgeline.engine.storage.SectionFile;

/** What an input or an output holds. */
public enum DataKind {
    RASTER("raster", GridCoverage2D.class, null),
    LAYER("layer", SimpleFeatureCollection.class, null),
    /** A layer that may have no geometry. */
    TABLE("layer", SimpleFeatureCollection.class, null),
    CRS("crs", CoordinateReferenceSystem.class, null),
    BOOLEAN("boolean", Boolean.class, null),
    NUMBER("number", Double.class, null),
    INTEGER("integer", Integer.class, null),
    TEXT("text", String.class, null),
    TERRAIN("text", String.class, SectionFile.Kind.TERRAIN),
    INDEX("text", String.class, SectionFile.Kind.ROUTE_INDEX),
    VOLUME("text", String.class, SectionFile.Kind.VOLUME);

    private final String noun;
    private final Class<?> type;
    private final SectionFile.@Nullable Kind stored;

    DataKind(String noun, Class<?> type, SectionFile.@Nullable Kind stored) {
        this.noun = noun;
        this.type = type;
        this.stored = stored;
    }

    static DataKind of(Class<?> type) {
        return Stream.of(values()).filter(kind -> kind.type == type).findFirst().orElseThrow();
    }

    /** Its type in {@code describe}. */
    public String noun() {
        return noun;
    }

    /** Its type in GeoTools and WPS, where prepared data goes by its name in the store. */
    public Class<?> type() {
        return type;
    }

    public boolean isLayer() {
        return this == LAYER || this == TABLE;
    }

    public boolean isPrepared() {
        return stored != null;
    }

    /** For prepared data, what its file holds. */
    public SectionFile.Kind stored() {
        return Objects.requireNonNull(stored);
    }
}
