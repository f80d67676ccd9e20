package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.formats.files.Archives;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.osm.OpenStreetMap;
import org.ridgeline.formats.table.CsvReader;
import org.ridgeline.formats.table.XlsxReader;
import org.ridgeline.formats.vector.GeoJsonReader;
import org.ridgeline.formats.vector.GeoPackageReader;
import org.ridgeline.formats.vector.GmlReader;
import org.ridgeline.formats.vector.PlacemarkReader;
import org.ridgeline.formats.vector.ShapefileReader;
import org.ridgeline.process.definition.Warnings;

/** The formats of layers that we read ourselves, by their extensions. */
final class LayerFormats {
    static final String NAMES =
            ".shp (also zipped), .gpkg, .geojson, .csv, .xlsx, .gml, .gpx, .kml, .kmz, .osm.pbf or .osm";
    static final Set<String> EXTENSIONS =
            Set.of("shp", "gpkg", "geojson", "json", "csv", "xlsx", "gml", "gpx", "kml", "kmz", "pbf", "osm");

    private LayerFormats() {}

    /** Where a layer's CRS comes from, as a clause. */
    static String crsOrigin(DataFile source) {
        Optional<Path> prj = source.extension().matches("shp|csv|tsv|txt|xls.")
                ? Sidecars.find(source.file(), "prj")
                : Optional.empty();
        return prj.map(file -> "as " + file.getFileName() + " says").orElseGet(() -> switch (source.extension()) {
            case "geojson", "json" -> "as GeoJSON is in longitude and latitude unless a crs member says otherwise";
            case "gpx", "kml", "kmz", "pbf", "osm" -> "as its format always is";
            case "csv", "tsv", "txt", "xlsx", "xlsm" ->
                "as the columns of " + source.file().getFileName() + " say";
            default -> "as " + source.file().getFileName() + " says";
        });
    }

    static SimpleFeatureCollection read(DataFile source, Consumer<Runnable> closer, Warnings warn)
            throws IOException, SQLException {
        return read(source, new ReadBudget(), closer, warn);
    }

    /** A table that has no places. */
    static SimpleFeatureCollection readTable(DataFile source, Warnings warn) throws IOException, SQLException {
        return switch (source.extension()) {
            case "gpkg" -> GeoPackageReader.readPlain(source.file(), source.layer(), new ReadBudget());
            case "xlsx", "xlsm" -> XlsxReader.readPlain(source.file(), source.layer(), new ReadBudget(), warn);
            default -> CsvReader.readPlain(source.file(), new ReadBudget(), warn);
        };
    }

    static SimpleFeatureCollection read(DataFile source, ReadBudget memory, Consumer<Runnable> closer, Warnings warn)
            throws IOException, SQLException {
        Path file = source.file();
        if (OpenStreetMap.isFile(file)) {
            if (source.layer() != null) {
                throw new ForeignFormatException(
                        "An OpenStreetMap file is read as its roads, and has no layers to name.");
            }
            return OpenStreetMap.read(file, memory, warn);
        }
        return switch (source.extension()) {
            case "shp" -> ShapefileReader.read(file, memory, warn);
            case "gpkg" -> GeoPackageReader.read(file, source.layer(), memory, warn);
            case "geojson", "json" -> GeoJsonReader.read(file, memory, warn);
            case "csv", "tsv", "txt" -> CsvReader.read(file, memory, warn);
            case "xlsx", "xlsm" -> XlsxReader.read(file, source.layer(), memory, warn);
            case "gml" -> GmlReader.read(file, memory, warn);
            case "gpx", "kml" -> PlacemarkReader.read(file, memory, warn);
            case "kmz" -> PlacemarkReader.readZipped(file, source.layer(), memory, warn);
            case "zip" -> ShapefileReader.read(Archives.unpack(file, "shp", source.layer(), closer), memory, warn);
            default -> throw new ForeignFormatException("A layer must be " + NAMES + ".");
        };
    }
}
