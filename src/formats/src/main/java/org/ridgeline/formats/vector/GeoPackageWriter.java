package org.ridgeline.formats.vector;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.features.ResultTable;

/** Adds or replaces layers of a GeoPackage 1.3, all in one transaction. Its other layers are not touched. */
public final class GeoPackageWriter implements AutoCloseable {
    private static final int APPLICATION_ID = 0x47504B47;
    private static final int VERSION = 10300;
    private static final int UNDEFINED_PLANE = -1;
    private static final int FIRST_OWN_SRS = 100_000;

    /** The tables of the standard and of GDAL that have rows about a layer. The one they all refer to comes last. */
    private static final List<String> CATALOGUES = List.of(
            "gpkg_extensions",
            "gpkg_data_columns",
            "gpkg_metadata_reference",
            "gpkg_ogr_contents",
            "gpkg_geometry_columns",
            "gpkg_contents");

    private static final String ADD_SRS =
            "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition) VALUES (?, ?, ?, ?, ?)";

    private final Sqlite database;

    /** Nothing in the file changes until {@link #commit}. */
    public GeoPackageWriter(Path file) throws SQLException {
        boolean exists = Files.exists(file);
        database = new Sqlite(file, false);
        try {
            if (exists) {
                database.beginLogged();
            } else {
                database.begin();
            }
        } catch (SQLException e) {
            database.close();
            throw e;
        }
    }

    /** Refuses, before any work is done, a layer that an existing file cannot take. */
    public static void checkRoomFor(String layer, Path file) throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            checkRoomFor(layer, database);
        }
    }

    private static void checkRoomFor(String layer, Sqlite database) throws SQLException {
        if (!database.has("gpkg_contents")
                && !database.list("SELECT name FROM sqlite_master").isEmpty()) {
            throw new BadInputException("It is a database, but not a GeoPackage.");
        }
        if (database.has(layer) && geometryColumns(database, layer).isEmpty()) {
            throw new BadInputException("It has a table of that name which is not a vector layer.");
        }
    }

    private static List<String> geometryColumns(Sqlite database, String layer) throws SQLException {
        return database.has("gpkg_geometry_columns")
                ? database.list(
                        "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE", layer)
                : List.of();
    }

    public void put(SimpleFeatureCollection features, String layer) throws SQLException {
        checkRoomFor(layer, database);
        if (!database.has("gpkg_contents")) {
            createCatalogues(database);
        }
        database.run("""
                CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (
                  table_name TEXT NOT NULL, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
                  srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL,
                  PRIMARY KEY (table_name, column_name), UNIQUE (table_name),
                  FOREIGN KEY (table_name) REFERENCES gpkg_contents (table_name),
                  FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys (srs_id))""");
        drop(database, layer);
        create(database, features, layer, srsOf(database, Features.crs(features)));
    }

    public void commit() throws SQLException {
        database.commit();
    }

    @Override
    public void close() throws SQLException {
        database.close();
    }

    private static void createCatalogues(Sqlite database) throws SQLException {
        database.run("PRAGMA application_id = " + APPLICATION_ID);
        database.run("PRAGMA user_version = " + VERSION);
        database.run("""
                CREATE TABLE gpkg_spatial_ref_sys (
                  srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
                  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)""");
        database.run("""
                CREATE TABLE gpkg_contents (
                  table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
                  description TEXT DEFAULT '',
                  last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
                  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER,
                  FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys (srs_id))""");
        database.run(ADD_SRS, "Undefined Cartesian SRS", UNDEFINED_PLANE, "NONE", UNDEFINED_PLANE, "undefined");
        database.run(ADD_SRS, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
        srsOf(database, Crs.lonLat());
    }

    private static void drop(Sqlite database, String layer) throws SQLException {
        List<String> geometry = geometryColumns(database, layer);
        if (geometry.isEmpty()) {
            return;
        }
        database.run("DROP TABLE IF EXISTS " + Sqlite.quote(layer));
        database.run("DROP TABLE IF EXISTS " + Sqlite.quote("rtree_" + layer + "_" + geometry.get(0)));
        for (String catalogue : CATALOGUES) {
            if (database.has(catalogue)) {
                database.run("DELETE FROM " + catalogue + " WHERE table_name = ? COLLATE NOCASE", layer);
            }
        }
    }

    private static int srsOf(Sqlite database, @Nullable CoordinateReferenceSystem crs) throws SQLException {
        if (crs == null) {
            return UNDEFINED_PLANE;
        }
        OptionalInt code = Prj.code(crs);
        String wkt = Prj.format(crs);
        List<String> known = database.list(
                "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition = ? OR upper(organization) = 'EPSG' AND organization_coordsys_id = ?",
                wkt,
                code.orElse(UNDEFINED_PLANE));
        if (!known.isEmpty()) {
            return Integer.parseInt(known.get(0));
        }
        List<Integer> taken = database.list("SELECT srs_id FROM gpkg_spatial_ref_sys").stream()
                .map(Integer::valueOf)
                .toList();
        int id = code.orElse(FIRST_OWN_SRS);
        while (taken.contains(id)) {
            id = Math.max(FIRST_OWN_SRS, id + 1);
        }
        // With the WKT2 extension there is one more column, which may not be null.
        boolean extended = database.list("SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys')")
                .contains("definition_12_063");
        String insert = extended
                ? ADD_SRS.replace("definition)", "definition, definition_12_063)")
                        .replace("?)", "?, 'undefined')")
                : ADD_SRS;
        database.run(insert, Crs.name(crs), id, code.isPresent() ? "EPSG" : "NONE", code.orElse(id), wkt);
        return id;
    }

    private static void create(Sqlite database, SimpleFeatureCollection features, String layer, int srs)
            throws SQLException {
        String shapeType = Features.shapeType(features).getSimpleName().toUpperCase(Locale.ROOT);
        boolean heights = ResultTable.hasHeights(features.getSchema());
        List<AttributeDescriptor> fields = ResultTable.attributes(features.getSchema());
        String columns = fields.stream()
                .map(field -> ", " + Sqlite.quote(field.getLocalName()) + " "
                        + sqlType(field.getType().getBinding()))
                .collect(Collectors.joining());
        database.run("CREATE TABLE " + Sqlite.quote(layer) + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
                + shapeType + columns + ")");
        Envelope bounds = new Envelope();
        try (PreparedStatement insert = database.prepare(
                "INSERT INTO " + Sqlite.quote(layer) + " VALUES (NULL, ?" + ", ?".repeat(fields.size()) + ")")) {
            Features.forEach(features, (shape, values) -> {
                insert.setBytes(1, shape == null ? null : GeoPackageBlobs.encode(shape, srs, heights));
                for (int i = 0; i < values.size(); i++) {
                    insert.setObject(i + 2, values.get(i));
                }
                insert.executeUpdate();
                bounds.expandToInclude(shape == null ? bounds : shape.getEnvelopeInternal());
            });
        }
        database.run(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
                layer,
                layer,
                srs);
        if (!bounds.isNull()) {
            database.run(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    bounds.getMinX(),
                    bounds.getMinY(),
                    bounds.getMaxX(),
                    bounds.getMaxY(),
                    layer);
        }
        database.run(
                "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)",
                layer,
                shapeType,
                srs,
                heights ? 1 : 0);
    }

    private static String sqlType(Class<?> type) {
        return type == Integer.class ? "MEDIUMINT" : type == Double.class ? "REAL" : "TEXT";
    }
}
