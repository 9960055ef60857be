package io.eluate.store.backup;

import com.google.common.collect.Lists;
import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.json.Json;
import io.eluate.store.Sql;
import io.eluate.store.audit.AuditChains;
import io.eluate.store.audit.TrailVerifier;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;

/** Loads a backup into an empty database: all of it or none. */
public final class BackupLoader {
    private static final int LARGEST_MANIFEST = 1 << 20;

    private final ZipInputStream zip;
    private final Manifest manifest;

    /** @throws IOException if it is no backup */
    public BackupLoader(InputStream backup) throws IOException {
        this.zip = new ZipInputStream(new BufferedInputStream(backup));
        ZipEntry first = zip.getNextEntry();
        if (first == null || !first.getName().equals(Manifest.ENTRY)) {
            throw new IOException(
                    "it is not a backup by eluate export --all. A file of runs is loaded by posting it to /api/v1/runs");
        }
        this.manifest = Json.MAPPER.readValue(zip.readNBytes(LARGEST_MANIFEST), Manifest.class);
    }

    /** The schema is brought to the backup's version. The service migrates it further when it starts. */
    public Manifest load(DataSource database, Instant now) throws SQLException, IOException {
        FluentConfiguration flyway = Flyway.configure().dataSource(database);
        int known = Arrays.stream(flyway.load().info().all())
                .mapToInt(BackupLoader::version)
                .max()
                .orElse(0);
        if (manifest.format() != Manifest.FORMAT || manifest.schema() > known) {
            throw new IOException("it was made by a later release of Eluate");
        }
        try (Connection connection = database.getConnection()) {
            requireEmpty(Manifest.tablesIn(Sql.on(connection)));
        }
        flyway.target(Integer.toString(manifest.schema())).load().migrate();
        try (Connection connection = database.getConnection()) {
            Sql sql = Sql.on(connection);
            copy(connection, sql);
            var verifier = new TrailVerifier(sql, List.of());
            if (verifier.hasTrail()) {
                new AuditChains(sql)
                        .append(new AuditEntry(
                                now,
                                AuditAction.BACKUP_RESTORED,
                                Actor.COMMAND,
                                "The backup was taken at " + manifest.takenAt(),
                                AuditEntry.About.NOTHING,
                                AuditDetails.NONE));
            }
            connection.commit();
        }
        return manifest;
    }

    private static int version(MigrationInfo migration) {
        return migration.getVersion().getMajor().intValue();
    }

    private static void requireEmpty(List<Manifest.Table> tables) throws IOException {
        if (tables.stream().anyMatch(table -> table.rows() > 0)) {
            throw new IOException(
                    "the database is not empty. Restore into a new data folder or a new database, before Eluate has started on it");
        }
    }

    private void copy(Connection connection, Sql sql) throws SQLException, IOException {
        List<Manifest.Table> tables = Manifest.tablesIn(sql);
        requireEmpty(tables);
        // The names that go into the statements are the database's own.
        if (!Lists.transform(tables, Manifest.Table::target)
                .equals(Lists.transform(manifest.tables(), Manifest.Table::target))) {
            throw new IOException(
                    "its tables are not those of this database. Restore into a new data folder or a new database");
        }
        for (Manifest.Table table : tables) {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null
                    || !entry.getName().equals(table.entry())
                    || connection
                                    .unwrap(PGConnection.class)
                                    .getCopyAPI()
                                    .copyIn("COPY " + table.target() + " FROM STDIN", zip)
                            != manifest.rowsOf(table.name())) {
                throw new IOException("it is cut short or damaged at " + table.entry());
            }
            for (String column : sql.query(
                    "SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(?) AND attidentity <> ''",
                    row -> row.getString(1),
                    table.name())) {
                sql.execute(
                        "SELECT setval(pg_get_serial_sequence(?, ?), max(%s)) FROM %s".formatted(column, table.name()),
                        table.name(),
                        column);
            }
        }
    }
}
