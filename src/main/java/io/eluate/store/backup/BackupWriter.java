package io.eluate.store.backup;

import io.eluate.json.Json;
import io.eluate.store.Sql;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** Writes one consistent snapshot of the database as a zip file. */
public final class BackupWriter {
    private BackupWriter() {}

    public static Manifest write(Connection connection, OutputStream target, Instant now)
            throws SQLException, IOException {
        Sql sql = Sql.onSnapshot(connection);
        int schema = sql.query(
                        "SELECT max(version::integer) FROM flyway_schema_history WHERE success", row -> row.getInt(1))
                .get(0);
        var manifest = new Manifest(Manifest.FORMAT, schema, now, Manifest.tablesIn(sql));
        var buffer = new BufferedOutputStream(target);
        var zip = new ZipOutputStream(buffer);
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(Json.bytes(manifest));
        for (Manifest.Table table : manifest.tables()) {
            zip.putNextEntry(new ZipEntry(table.entry()));
            connection.unwrap(PGConnection.class).getCopyAPI().copyOut("COPY " + table.target() + " TO STDOUT", zip);
        }
        zip.finish();
        buffer.flush();
        return manifest;
    }
}
