package io.eluate.embedded;

import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** The built-in database of a data folder, for a command that only reads it. */
public final class SavedDatabase implements AutoCloseable {
    /** Of postmaster.pid, counting from 0. */
    private static final int PORT_LINE = 3;

    private final Path folder;
    private final Closer started = Closer.create();

    public SavedDatabase(Path dataDir) {
        this.folder = dataDir;
    }

    /** Joins the server of an Eluate that is running there, or else starts one until this is closed. */
    public Connection connect() throws IOException, SQLException {
        Path postgresql = folder.resolve("postgresql");
        if (!Files.isDirectory(postgresql.resolve("data"))) {
            throw new StartupException("There is no database in " + folder
                    + ". Name the folder with --data-dir, or set quarkus.datasource.jdbc.url.");
        }
        String url = "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port(postgresql.resolve("data/postmaster.pid"))
                + "/postgres";
        return DriverManager.getConnection(
                url,
                Database.USER,
                Files.readString(postgresql.resolve("password")).strip());
    }

    @Override
    public void close() throws IOException {
        started.close();
    }

    private int port(Path pidFile) throws IOException {
        DataFolder data;
        try {
            data = DataFolder.lock(folder);
        } catch (StartupException inUse) {
            if (!Files.exists(pidFile)) {
                throw inUse;
            }
            return Integer.parseInt(Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1)
                    .get(PORT_LINE)
                    .strip());
        }
        started.register(data::close);
        Database database = Database.start(data, 0);
        started.register(database::close);
        return database.port();
    }
}
