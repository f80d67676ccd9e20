package org.ridgeline.formats.vector;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A few statements on one SQLite file. Values are bound and names are quoted, so users' text stays text. */
final class Sqlite implements AutoCloseable {
    /** Runs that share a file take turns, and one may have a large layer to write. */
    private static final int BUSY_MILLIS = 60_000;

    private static final long RETRY_NANOS = 5_000_000;

    private final Connection connection;
    private boolean logsAhead;
    private boolean inTransaction;

    Sqlite(Path file, boolean readOnly) throws SQLException {
        if (readOnly && Files.exists(Path.of(file + "-journal"))) {
            rollBackLeftovers(file);
        }
        connection = connect(file, readOnly);
    }

    private static Connection connect(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    /** A program that was killed while writing leaves a journal, which SQLite plays back for the first who may write. */
    private static void rollBackLeftovers(Path file) throws SQLException {
        try (Sqlite writer = new Sqlite(file, false)) {
            writer.touch();
        }
    }

    /**
     * Starts a transaction in a write-ahead log. The usual rollback journal would, after a kill, shut out all who open
     * the file read-only, as GDAL does; an unfinished log is just ignored.
     */
    void beginLogged() throws SQLException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(BUSY_MILLIS);
        while (true) {
            try {
                startLogging();
                begin();
                return;
            } catch (SQLException e) {
                // SQLite does not wait by itself for another run's change of mode.
                if (e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code || System.nanoTime() > deadline) {
                    throw e;
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private void startLogging() throws SQLException {
        if (!list("PRAGMA journal_mode").contains("wal")) {
            // The switch writes one page, and must not leave a journal either.
            list("PRAGMA journal_mode = MEMORY");
            logsAhead = list("PRAGMA journal_mode = WAL").contains("wal");
            // Should the log be refused, or another run end it just now, the journal must be on disk again.
            touch();
            if (!list("PRAGMA journal_mode").contains("wal")) {
                list("PRAGMA journal_mode = DELETE");
            }
        }
    }

    /** SQLite looks at the file only when it is first read. */
    private void touch() throws SQLException {
        list("PRAGMA schema_version");
    }

    void begin() throws SQLException {
        run("BEGIN IMMEDIATE");
        inTransaction = true;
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
        run("COMMIT");
        inTransaction = false;
    }

    /** Rolls back whatever has not been committed. */
    @Override
    public void close() throws SQLException {
        try (connection) {
            if (logsAhead) {
                stopLogging();
            }
        }
    }

    private void stopLogging() {
        try {
            if (inTransaction) {
                run("ROLLBACK");
            }
            list("PRAGMA journal_mode = MEMORY");
        } catch (SQLException inUse) {
            // Another program has the file open. It stays in WAL mode, with the same content.
        }
    }
}
