package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.formats.files.Archives;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.osm.OpenStreetMap;
import org.ridgeline.formats.raster.GeoTiffFile;
import org.ridgeline.formats.raster.GeoTiffWriter;
import org.ridgeline.formats.raster.SrtmTile;
import org.ridgeline.formats.raster.TextGrids;
import org.ridgeline.formats.table.CsvReader;
import org.ridgeline.formats.table.XlsxReader;
import org.ridgeline.formats.vector.CsvWriter;
import org.ridgeline.formats.vector.GeoJsonReader;
import org.ridgeline.formats.vector.GeoJsonWriter;
import org.ridgeline.formats.vector.GeoPackageReader;
import org.ridgeline.formats.vector.GmlReader;
import org.ridgeline.formats.vector.GmlWriter;
import org.ridgeline.formats.vector.GpxReader;
import org.ridgeline.formats.vector.GpxWriter;
import org.ridgeline.formats.vector.PlacemarkReader;
import org.ridgeline.formats.vector.ShapefileReader;
import org.ridgeline.formats.vector.ShapefileWriter;
import org.ridgeline.formats.vector.WktWriter;
import org.ridgeline.process.definition.DataKind;
import org.ridgeline.process.definition.Warnings;
import org.ridgeline.process.features.Wkt;

/**
 * The formats that we read and write ourselves: their extensions, their MIME types, and how they are read and written. Every
 * host goes by this table. The first of each kind that has a MIME type is the default of the WPS.
 */
@SuppressWarnings("ImmutableEnumChecker") // An entry's traits change only while it is built.
public enum Format {
    GML(layer("gml")
            .read((file, name, memory, closer, warn) -> GmlReader.read(file, memory, warn))
            .written((features, file, warn) -> GmlWriter.write(features, file, warn))
            .sentAs(
                    "text/xml; subtype=wfs-collection/1.0",
                    "application/wfs-collection-1.0",
                    "application/gml+xml",
                    "text/xml; subtype=gml/2.1.2",
                    "text/xml")),
    GEOJSON(layer("geojson", "json")
            .read((file, name, memory, closer, warn) -> GeoJsonReader.read(file, memory, warn))
            .crs("as GeoJSON is in longitude and latitude unless a crs member says otherwise")
            .written((features, file, warn) -> GeoJsonWriter.write(features, file, warn))
            .sentAs("application/json", "application/geo+json", "application/vnd.geo+json")),
    SHAPEFILE(layer("shp")
            .read((file, name, memory, closer, warn) -> ShapefileReader.read(file, memory, warn))
            .withPrj()
            .written((features, file, warn) -> ShapefileWriter.write(features, file))),
    ZIPPED_SHAPEFILE(layer("zip")
            .read((file, name, memory, closer, warn) ->
                    ShapefileReader.read(Archives.unpack(file, "shp", name, closer), memory, warn))
            .holdingLayers()
            .written((features, file, warn) -> ShapefileWriter.writeZipped(features, file))
            .sentAs("application/zip")),
    /** {@link OutputFiles} adds its layers, in one transaction with those of other outputs. */
    GEOPACKAGE(layer("gpkg")
            .read((file, name, memory, closer, warn) -> GeoPackageReader.read(file, name, memory, warn))
            .readPlain((file, name, memory, closer, warn) -> GeoPackageReader.readPlain(file, name, memory))
            .holdingLayers()),
    WKT(layer("wkt")
            .read((file, name, memory, closer, warn) -> {
                memory.check((double) Files.size(file));
                return Wkt.layer("WKT", Files.readString(file));
            })
            .written((features, file, warn) -> WktWriter.write(features, file))
            .sentAs("application/wkt", "application/ewkt")
            .oftenOtherData()),
    CSV(delimited("csv")
            .written((features, file, warn) -> CsvWriter.write(features, file))
            .sentAs("text/csv")),
    TAB_SEPARATED(delimited("tsv")),
    TEXT_TABLE(delimited("txt").oftenOtherData()),
    WORKBOOK(layer("xlsx", "xlsm")
            .read((file, name, memory, closer, warn) -> XlsxReader.read(file, name, memory, warn))
            .readPlain((file, name, memory, closer, warn) -> XlsxReader.readPlain(file, name, memory, warn))
            .crs(Traits.IN_COLUMNS)
            .withPrj()
            .holdingLayers()),
    GPX(layer("gpx")
            .read((file, name, memory, closer, warn) -> GpxReader.read(file, name, memory, warn))
            .crs(Traits.FIXED)
            .holdingLayers()
            .written((features, file, warn) -> GpxWriter.write(features, file, warn))),
    KML(layer("kml")
            .read((file, name, memory, closer, warn) -> PlacemarkReader.read(file, memory, warn))
            .crs(Traits.FIXED)),
    KMZ(layer("kmz")
            .read((file, name, memory, closer, warn) -> PlacemarkReader.readZipped(file, name, memory, warn))
            .crs(Traits.FIXED)
            .holdingLayers()),
    OPENSTREETMAP(layer("pbf", "osm", "osm.gz")
            .read((file, name, memory, closer, warn) -> {
                if (name != null) {
                    throw new ForeignFormatException(
                            "An OpenStreetMap file is read as its roads, and has no layers to name.");
                }
                return OpenStreetMap.read(file, memory, warn);
            })
            .crs(Traits.FIXED)),

    GEOTIFF(raster("tif", "tiff")
            .read((file, name, memory, closer, warn) -> GeoTiffFile.read(file, closer, warn))
            .written((raster, file, warn) -> GeoTiffWriter.write(raster, file))
            .sentAs("image/tiff", "image/geotiff", "image/tiff; subtype=geotiff")),
    TEXT_GRID(raster("asc", "xyz").read((file, name, memory, closer, warn) -> TextGrids.read(file, warn))),
    GRID_AS_TABLE(raster("txt", "csv")
            .read((file, name, memory, closer, warn) -> TextGrids.read(file, warn))
            .oftenOtherData()),
    SRTM(raster("hgt").read((file, name, memory, closer, warn) -> SrtmTile.read(file, warn))),

    TEXT(new Traits<>(Object.class, "txt")
            .written((text, file, warn) -> Files.writeString(file, text.toString()))
            .sentAs("text/plain"));

    private final Traits<?> traits;

    Format(Traits<?> traits) {
        this.traits = traits;
    }

    /** Those of layers or of rasters, and for any other kind, text. */
    public static List<Format> of(DataKind kind) {
        Class<?> type = kind.isLayer() || kind == DataKind.RASTER ? kind.type() : Object.class;
        return Stream.of(values()).filter(format -> format.traits.type == type).toList();
    }

    /** The one that a file's name says. */
    public static Optional<Format> of(DataKind kind, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return of(kind).stream()
                .filter(format -> format.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    /** The extensions that are sure signs of a kind of data. */
    public static List<String> extensions(DataKind kind) {
        return of(kind).stream()
                .filter(format -> !format.isOftenOtherData())
                .flatMap(format -> format.extensions().stream())
                .toList();
    }

    /** The same for a sentence. */
    public static String names(DataKind kind) {
        return ("." + String.join(", .", extensions(kind))).replaceFirst(", ([^,]*)$", " or $1")
                + (kind == DataKind.RASTER ? " (also as .zip or .gz)" : "");
    }

    /** The extensions that an output can have. */
    static List<String> written(DataKind kind) {
        return of(kind).stream()
                .filter(format -> format.traits.writer != null || format == GEOPACKAGE)
                .flatMap(format -> format.extensions().stream())
                .toList();
    }

    /** Reads a layer by its file's extension. */
    static SimpleFeatureCollection readLayer(
            DataFile source, ReadBudget memory, Consumer<Runnable> closer, Warnings warn)
            throws IOException, SQLException {
        return (SimpleFeatureCollection) of(DataKind.LAYER, source.file())
                .orElseThrow(() -> new ForeignFormatException("A layer must be " + names(DataKind.LAYER) + "."))
                .read(source, memory, closer, warn);
    }

    Object read(DataFile source, ReadBudget memory, Consumer<Runnable> closer, Warnings warn)
            throws IOException, SQLException {
        return Objects.requireNonNull(traits.reader).read(source.file(), source.layer(), memory, closer, warn);
    }

    /** A table that has no places, where {@link #read} has found none. */
    Object readPlain(DataFile source, Consumer<Runnable> closer, Warnings warn) throws IOException, SQLException {
        return Objects.requireNonNull(traits.plainReader)
                .read(source.file(), source.layer(), new ReadBudget(), closer, warn);
    }

    public void write(Object data, Path file, Consumer<String> warn) throws IOException {
        traits.write(data, file, warn);
    }

    public List<String> extensions() {
        return traits.extensions;
    }

    /** Empty if it does not travel by WPS. The first is the one that we give, as GeoServer does. */
    public List<String> mimeTypes() {
        return traits.mimeTypes;
    }

    public String mimeType() {
        return mimeTypes().get(0);
    }

    public boolean isBinary() {
        return mimeTypes().stream().anyMatch(type -> type.matches("image/.*|.*/zip"));
    }

    /** Whether {@code file:name} chooses among its layers. */
    public boolean holdsLayers() {
        return traits.holdsLayers;
    }

    /** If so, a file is taken for it only where the user names that file. */
    public boolean isOftenOtherData() {
        return traits.isOftenOtherData;
    }

    boolean readsPrj() {
        return traits.readsPrj;
    }

    /** Where a layer's CRS comes from, as a clause. */
    String crsOrigin(Path file) {
        Optional<Path> prj = readsPrj() ? Sidecars.find(file, "prj") : Optional.empty();
        return (prj.isPresent() ? Traits.IN_FILE : traits.crsOrigin)
                .formatted(prj.orElse(file).getFileName());
    }

    private static Traits<SimpleFeatureCollection> layer(String... extensions) {
        return new Traits<>(SimpleFeatureCollection.class, extensions);
    }

    private static Traits<SimpleFeatureCollection> delimited(String extension) {
        return layer(extension)
                .read((file, name, memory, closer, warn) -> CsvReader.read(file, memory, warn))
                .readPlain((file, name, memory, closer, warn) -> CsvReader.readPlain(file, memory, warn))
                .crs(Traits.IN_COLUMNS)
                .withPrj();
    }

    private static Traits<GridCoverage2D> raster(String... extensions) {
        return new Traits<>(GridCoverage2D.class, extensions);
    }
}
