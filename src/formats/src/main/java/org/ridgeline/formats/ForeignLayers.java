package org.ridgeline.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.files.Archives;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.definition.Warnings;

/** Layers that only GDAL reads, by way of a GeoPackage or, for plain tables, a workbook. */
final class ForeignLayers {
    /** The formats that hold layers and no rasters, or seldom. */
    static final String EXTENSIONS = "fgb|gdb|tab|mif|dxf|dgn|sqlite|parquet|geojsonl|geojsons|ods";

    /** GDAL gives these no geometry, so their places are found by the names of their columns. */
    private static final String TABLES = "ods|xls|dbf";

    private ForeignLayers() {}

    static SimpleFeatureCollection read(DataFile source, String reason, UserGdal gdal, Warnings warn)
            throws IOException, SQLException {
        Path file = source.file();
        UserGdal.Source foreign = source.extension().equals("zip")
                ? inZip(source, reason)
                : new UserGdal.Source(file, null, source.layer(), reason);
        if (!source.extension().matches(TABLES)) {
            return readCopy(gdal.toGeoPackage(foreign, warn), file, gdal, warn);
        }
        Path workbook = gdal.toWorkbook(foreign, warn);
        Optional<Path> prj = Sidecars.find(file, "prj");
        if (prj.isPresent()) {
            Files.copy(prj.get(), Sidecars.of(workbook, "prj"));
        }
        return readCopy(workbook, file, gdal, warn);
    }

    private static SimpleFeatureCollection readCopy(Path copy, Path original, UserGdal gdal, Warnings warn)
            throws IOException, SQLException {
        try {
            return Format.readLayer(new DataFile(copy, null), new ReadBudget(), gdal.closer(), warn);
        } catch (BadInputException e) {
            // Advice on naming a layer must name the user's file.
            throw new BadInputException(
                    String.valueOf(e.getMessage())
                            .replace(String.valueOf(copy.getFileName()), String.valueOf(original.getFileName())),
                    e);
        }
    }

    /** The name after the colon is a layer if the zip has one data set, and else that data set. */
    private static UserGdal.Source inZip(DataFile zip, String reason) throws IOException {
        List<String> datasets = Archives.members(zip.file()).stream()
                .map(member -> member.replaceFirst("(?is)(\\.gdb)[/\\\\].*", "$1"))
                .filter(member -> member.matches("(?is).*\\.(gpkg|geojson|gml|kml|gpx|" + EXTENSIONS + ")"))
                .distinct()
                .toList();
        if (datasets.isEmpty()) {
            throw new BadInputException(reason);
        }
        boolean single = datasets.size() == 1;
        String dataset = Archives.choose(zip.file(), datasets, single ? null : zip.layer());
        return new UserGdal.Source(zip.file(), dataset, single ? zip.layer() : null, reason);
    }
}
