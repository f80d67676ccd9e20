package org.ridgeline.formats.vector;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.Faults;
import org.ridgeline.formats.Prj;
import org.ridgeline.process.space.Crs;

/** Reads a feature layer of a GeoPackage. */
public final class GeoPackageReader {
    private GeoPackageReader() {}

    /** The layer with a name, or the only one for null. */
    public static SimpleFeatureCollection read(Path file, @Nullable String wanted) throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            String name = choose(database, file, wanted);
            String geometry = database.list("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", name)
                    .get(0);
            LayerBuilder layer = new LayerBuilder();
            try (PreparedStatement query = database.prepare("SELECT * FROM " + Sqlite.quote(name));
                    ResultSet rows = query.executeQuery()) {
                readRows(rows, rows.findColumn(geometry), layer);
            }
            return layer.build(name, crsOf(database, name));
        }
    }

    /** The name of the layer that {@link #read} reads. */
    public static String layerName(Path file, @Nullable String wanted) throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            return choose(database, file, wanted);
        }
    }

    private static String choose(Sqlite database, Path file, @Nullable String wanted) throws SQLException {
        List<String> layers = database.has("gpkg_geometry_columns")
                ? database.list("SELECT table_name FROM gpkg_geometry_columns ORDER BY 1")
                : List.of();
        if (layers.isEmpty()) {
            throw new BadInputException("It has no vector layers.");
        }
        List<String> matching = layers.stream()
                .filter(layer -> wanted == null || layer.equalsIgnoreCase(wanted))
                .toList();
        if (matching.size() != 1) {
            throw new BadInputException("Its layers are " + String.join(", ", layers) + ". Name one, as in "
                    + file.getFileName() + ":" + layers.get(0) + ".");
        }
        return matching.get(0);
    }

    private static void readRows(ResultSet rows, int geometry, LayerBuilder layer) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        int[] fields = IntStream.rangeClosed(1, columns.getColumnCount())
                .filter(column -> column != geometry)
                .toArray();
        for (int field : fields) {
            layer.addColumn(columns.getColumnName(field));
        }
        while (rows.next()) {
            @Nullable Object[] values = new Object[fields.length];
            for (int i = 0; i < fields.length; i++) {
                Object value = rows.getObject(fields[i]);
                values[i] = value instanceof byte[] ? null : value;
            }
            try {
                layer.add(GeoPackageBlobs.decode(rows.getBytes(geometry)), values);
            } catch (ParseException | IllegalArgumentException e) {
                throw new BadInputException(
                        "The geometry of row " + (layer.size() + 1) + " cannot be read: " + Faults.describe(e)
                                + " Curves must be made into lines first.",
                        e);
            }
        }
    }

    private static @Nullable CoordinateReferenceSystem crsOf(Sqlite database, String layer) throws SQLException {
        String sql =
                "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys JOIN gpkg_geometry_columns USING (srs_id) WHERE table_name = ? AND srs_id > 0";
        try (PreparedStatement query = database.prepare(sql, layer);
                ResultSet row = query.executeQuery()) {
            if (!row.next()) {
                return null;
            }
            boolean undefined = "undefined".equalsIgnoreCase(row.getString(3));
            return undefined && "EPSG".equalsIgnoreCase(row.getString(1))
                    ? Crs.parse(row.getString(2))
                    : undefined ? null : Prj.parse(row.getString(3));
        }
    }
}
