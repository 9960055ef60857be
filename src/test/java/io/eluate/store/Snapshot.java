package io.eluate.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** A database's rows in a zip file, a table an entry, in PostgreSQL's COPY format. The built-in server has no pg_dump. */
final class Snapshot {
    private static final String MIGRATIONS = "flyway_schema_history";

    private Snapshot() {}

    static void save(Connection database, Path file) throws SQLException, IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String table :
                    strings(database, "SELECT tablename FROM pg_tables WHERE schemaname = current_schema ORDER BY 1")) {
                zip.putNextEntry(new ZipEntry(table));
                copier(database).copyOut("COPY " + table + " TO STDOUT (HEADER)", zip);
            }
        }
    }

    /** The last migration that the saved database had. */
    static String version(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            List<String> rows = new String(
                            zip.getInputStream(zip.getEntry(MIGRATIONS)).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            return rows.get(rows.size() - 1).split("\t", -1)[1];
        }
    }

    /** Into a database of that version. The saved checksums come too, so that Flyway notices an edited migration. */
    static void load(Connection database, Path file) throws SQLException, IOException {
        try (var zip = new ZipFile(file.toFile());
                Statement statement = database.createStatement()) {
            statement.execute("SET session_replication_role = replica"); // tables load in any order
            for (ZipEntry table : Collections.list(zip.entries())) {
                statement.execute("DELETE FROM " + table.getName());
                copier(database)
                        .copyIn("COPY " + table.getName() + " FROM STDIN (HEADER MATCH)", zip.getInputStream(table));
            }
            for (String table : strings(
                    database,
                    "SELECT table_name FROM information_schema.columns WHERE is_identity = 'YES' AND table_schema = current_schema")) {
                statement.execute(
                        "SELECT setval(pg_get_serial_sequence('" + table + "', 'id'), max(id)) FROM " + table);
            }
        }
    }

    private static CopyManager copier(Connection database) throws SQLException {
        return database.unwrap(PGConnection.class).getCopyAPI();
    }

    private static List<String> strings(Connection database, String query) {
        return new Sql(database).query(query, row -> row.getString(1));
    }
}
