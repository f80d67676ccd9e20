package org.ridgeline.formats.vector;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.ErrorText;
import org.ridgeline.formats.files.NoPlacesException;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.layer.LayerBuilder;
import org.ridgeline.formats.shapes.Arcs;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Warnings;
import org.sqlite.ProgressHandler;

/** Reads a feature layer of a GeoPackage. */
public final class GeoPackageReader {
    /** How many times its size in the file a line or a polygon takes in memory. */
    private static final int DECODED_RATIO = 4;

    private static final int NAMED_SRS_IDS = 5;

    private GeoPackageReader() {}

    private record ShapeColumn(String name, Arcs arcs) {
        @Nullable
        Geometry decode(byte @Nullable [] blob, int row, ReadBudget memory) {
            memory.check(blob == null ? 0 : (double) DECODED_RATIO * blob.length);
            try {
                return GeoPackageBlobs.decode(blob, arcs);
            } catch (ParseException e) {
                throw new BadInputException(
                        "The geometry of row " + row + " cannot be read: " + ErrorText.describe(e), e);
            }
        }
    }

    /** A layer may be a view, which is a program. This stops one that takes far more steps than its file has bytes. */
    private static final class StepLimit extends ProgressHandler {
        static final int BATCH = 100_000;

        private long left;

        StepLimit(long fileBytes) {
            left = 100_000_000 + 1000 * fileBytes;
        }

        @Override
        protected int progress() {
            left -= BATCH;
            return left < 0 ? 1 : 0;
        }
    }

    /** The layer with a name, or the only one for null. */
    public static SimpleFeatureCollection read(Path file, @Nullable String wanted, ReadBudget memory, Warnings warn)
            throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            if (wanted == null
                    ? layersOf(database).isEmpty()
                    : tablesOf(database).stream().anyMatch(wanted::equalsIgnoreCase)) {
                throw new NoPlacesException(
                        wanted == null ? "It has no vector layers." : "It is a table with no geometry.");
            }
            String name = choose(layersOf(database), file, wanted);
            String geometry = geometryColumn(database, "column_name", name);
            int srs = (int) Numbers.parse(geometryColumn(database, "srs_id", name));
            CoordinateReferenceSystem crs = crsOf(database, srs);
            LayerBuilder layer = new LayerBuilder(memory);
            Set<Integer> ofRows =
                    readRows(database, file, name, new ShapeColumn(geometry, new Arcs(crs, memory)), layer, memory);
            if (ofRows.size() > 1) {
                throw new BadInputException(
                        "Its features are in several CRSs, with the srs_ids " + ofRows + ". Reproject them to one.");
            }
            for (int other : ofRows) {
                if (crs == null) {
                    crs = crsOf(database, other);
                } else if (other != srs) {
                    warn.assume(
                            Assumption.CRS_GUESSED,
                            "Its geometries carry the srs_id " + other + ", but the layer has " + srs
                                    + ". They are taken to be in the layer's CRS, " + Crs.name(crs) + ".");
                }
            }
            return layer.build(name, crs);
        }
    }

    /** The same for a table that has no geometry. */
    public static SimpleFeatureCollection readPlain(Path file, @Nullable String wanted, ReadBudget memory)
            throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            String name = choose(tablesOf(database), file, wanted);
            LayerBuilder layer = new LayerBuilder(memory);
            readRows(database, file, name, null, layer, memory);
            return layer.build(name, null);
        }
    }

    /** The name of the layer that {@link #read} reads. */
    public static String layerName(Path file, @Nullable String wanted) throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            return choose(layersOf(database), file, wanted);
        }
    }

    /** The names of its feature layers. */
    public static List<String> layerNames(Path file) throws SQLException {
        try (Sqlite database = new Sqlite(file, true)) {
            return layersOf(database);
        }
    }

    private static List<String> layersOf(Sqlite database) throws SQLException {
        return database.has("gpkg_geometry_columns")
                ? database.list("SELECT table_name FROM gpkg_geometry_columns ORDER BY 1")
                : List.of();
    }

    private static List<String> tablesOf(Sqlite database) throws SQLException {
        return database.has("gpkg_contents")
                ? database.list(
                        "SELECT table_name FROM gpkg_contents WHERE data_type IN ('attributes', 'aspatial') ORDER BY 1")
                : List.of();
    }

    private static String choose(List<String> layers, Path file, @Nullable String wanted) {
        if (layers.isEmpty()) {
            throw new BadInputException("It has no vector layers.");
        }
        List<String> matching = layers.stream()
                .filter(layer -> layer != null && (wanted == null || layer.equalsIgnoreCase(wanted)))
                .toList();
        if (matching.size() != 1) {
            throw new BadInputException("Its layers are " + String.join(", ", layers) + ". Name one, as in "
                    + file.getFileName() + ":" + layers.get(0) + ".");
        }
        return matching.get(0);
    }

    /** Returns the srs_ids that the geometries carry. */
    private static Set<Integer> readRows(
            Sqlite database,
            Path file,
            String name,
            @Nullable ShapeColumn shapes,
            LayerBuilder layer,
            ReadBudget memory)
            throws SQLException {
        StepLimit steps = new StepLimit(file.toFile().length());
        try (PreparedStatement query = database.prepare("SELECT * FROM " + Sqlite.quote(name))) {
            ProgressHandler.setHandler(query.getConnection(), StepLimit.BATCH, steps);
            try (ResultSet rows = query.executeQuery()) {
                return readRows(rows, shapes, layer, memory);
            }
        } catch (SQLException e) {
            if (steps.left < 0) {
                throw new BadInputException("Its layer " + name + " is a view that does not come to an end.", e);
            }
            throw e;
        }
    }

    private static Set<Integer> readRows(
            ResultSet rows, @Nullable ShapeColumn shapes, LayerBuilder layer, ReadBudget memory) throws SQLException {
        // Columns count from 1.
        int geometry = shapes == null ? 0 : rows.findColumn(shapes.name);
        Set<Integer> srsIds = new TreeSet<>();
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
            Geometry shape = shapes == null ? null : shapes.decode(rows.getBytes(geometry), layer.size() + 1, memory);
            if (shape != null && !isUndefined(shape.getSRID()) && srsIds.size() < NAMED_SRS_IDS) {
                srsIds.add(shape.getSRID());
            }
            layer.add(shape, values);
        }
        return srsIds;
    }

    private static String geometryColumn(Sqlite database, String property, String layer) throws SQLException {
        List<String> found =
                database.list("SELECT " + property + " FROM gpkg_geometry_columns WHERE table_name = ?", layer);
        if (found.isEmpty() || found.get(0) == null) {
            throw new BadInputException("Its list of layers is damaged.");
        }
        return found.get(0);
    }

    /** By the WKT 2 of the extension for that, which can say more; else by WKT 1; else by an authority's code. */
    private static @Nullable CoordinateReferenceSystem crsOf(Sqlite database, int srs) throws SQLException {
        if (isUndefined(srs)) {
            return null;
        }
        boolean extended = database.list("SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys')")
                .contains("definition_12_063");
        String sql = "SELECT " + (extended ? "definition_12_063" : "NULL")
                + ", definition, organization, organization_coordsys_id FROM gpkg_spatial_ref_sys WHERE srs_id = ?";
        try (PreparedStatement query = database.prepare(sql, srs);
                ResultSet row = query.executeQuery()) {
            if (!row.next()) {
                throw new BadInputException("It names the srs_id " + srs + ", and does not define it.");
            }
            for (int column = 1; column <= 2; column++) {
                String wkt = Objects.toString(row.getString(column), "").strip();
                if (!wkt.isEmpty() && !wkt.equalsIgnoreCase("undefined")) {
                    // GDAL writes this for a layer with no CRS.
                    return wkt.matches("(?s)(LOCAL_CS|ENGCRS)\\[\"Undefined SRS\".*") ? null : Prj.parse(wkt);
                }
            }
            String authority = Objects.toString(row.getString(3), "NONE").toUpperCase(Locale.ROOT);
            return authority.equals("NONE") ? null : Crs.parse(authority + ":" + row.getString(4));
        }
    }

    /** The standard's two stand-ins: degrees and a plane, both tied to nothing. */
    private static boolean isUndefined(int srs) {
        return srs == 0 || srs == -1;
    }
}
