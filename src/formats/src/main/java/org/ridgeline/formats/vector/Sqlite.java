package org.ridgeline.formats.vector;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A few statements on one SQLite file. Values are bound and names are quoted, so users' text stays text. */
final class Sqlite implements AutoCloseable {
    private static final int BUSY_MILLIS = 5000;

    private final Connection connection;

    Sqlite(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        connection.setAutoCommit(readOnly);
    }

    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    void run(String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values)) {
            statement.execute();
        }
    }

    /** The first column of every row. */
    List<String> list(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet rows = statement.executeQuery()) {
            List<String> found = new ArrayList<>();
            while (rows.next()) {
                found.add(rows.getString(1));
            }
            return found;
        }
    }

    boolean has(String table) throws SQLException {
        return !list("SELECT name FROM sqlite_master WHERE name = ? COLLATE NOCASE", table)
                .isEmpty();
    }

    void commit() throws SQLException {
        connection.commit();
    }

    /** Rolls back whatever has not been committed. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
