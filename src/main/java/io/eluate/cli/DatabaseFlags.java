package io.eluate.cli;

import com.google.common.io.Closer;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.eluate.embedded.SavedDatabase;
import io.eluate.embedded.StartupException;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import picocli.CommandLine.Option;

/** Finds the database for a command that works on it directly. */
final class DatabaseFlags implements AutoCloseable {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "eluate-data",
            description =
                    "Where the built-in database is, unless quarkus.datasource.jdbc.url is set (default: ${DEFAULT-VALUE}).")
    private Path dataDir;

    private final Closer started = Closer.create();

    /** The service may be running on it. */
    Connection connect() throws SQLException, IOException {
        Optional<ConfiguredDatabase> configured = ConfiguredDatabase.in(new Settings().byName());
        if (configured.isEmpty()) {
            var builtIn = new SavedDatabase(dataDir);
            started.register(builtIn::close);
            return builtIn.connect();
        }
        try {
            return configured.get().connect();
        } catch (SQLException e) {
            throw new StartupException("The database cannot be reached", e);
        }
    }

    /** A built-in database is made if there is none, and no service may be running on it. */
    DataSource create() throws SQLException, IOException {
        Optional<ConfiguredDatabase> configured = ConfiguredDatabase.in(new Settings().byName());
        if (configured.isPresent()) {
            connect().close();
            return configured.get().dataSource();
        }
        DataFolder data = DataFolder.lock(dataDir);
        started.register(data::close);
        Database database = Database.start(data, 0);
        started.register(database::close);
        var source = new PGSimpleDataSource();
        source.setUrl(database.jdbcUrl());
        source.setUser(Database.USER);
        source.setPassword(database.password());
        return source;
    }

    @Override
    public void close() throws IOException {
        started.close();
    }
}
