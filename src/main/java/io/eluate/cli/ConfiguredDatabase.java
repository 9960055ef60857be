package io.eluate.cli;

import io.eluate.settings.Settings;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.Properties;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** The laboratory's own PostgreSQL, for code that runs before Quarkus or without it. */
final class ConfiguredDatabase {
    static final String JDBC_URL = "quarkus.datasource.jdbc.url";

    private static final String DRIVER_SETTINGS = "quarkus.datasource.jdbc.additional-jdbc-properties.";
    private static final String PREPARE_THRESHOLD = "prepareThreshold";

    private final Config settings;
    private final String url;

    private ConfiguredDatabase(Config settings, String url) {
        this.settings = settings;
        this.url = url;
    }

    static Optional<ConfiguredDatabase> in(Config settings) {
        return settings.getOptionalValue(JDBC_URL, String.class).map(url -> new ConfiguredDatabase(settings, url));
    }

    /** Without the URL's parameters, which may hold a password. */
    String address() {
        return url.replaceFirst("\\?.*", "");
    }

    DataSource dataSource() throws SQLException {
        var source = new PGSimpleDataSource();
        Properties driver = driverSettings();
        for (String name : driver.stringPropertyNames()) {
            source.setProperty(name, driver.getProperty(name));
        }
        source.setUrl(url);
        return source;
    }

    Connection connect() throws SQLException {
        return connect(driverSettings());
    }

    /**
     * A pooler such as PgBouncer gives each transaction to any of its connections, where a statement that was prepared
     * by name is missing, or is another one. So behind one, Quarkus is told to name none, unless the laboratory has
     * chosen for itself. Eluate keeps nothing else in a session, and Flyway's lock lasts a transaction.
     *
     * @return whether there is a pooler
     */
    boolean allowForPooler() {
        boolean pooled = isPooled();
        if (pooled && !Settings.isGiven(settings, DRIVER_SETTINGS + PREPARE_THRESHOLD)) {
            System.setProperty(DRIVER_SETTINGS + PREPARE_THRESHOLD, "0");
        }
        return pooled;
    }

    /** A pooler greets its client with a process id of its own invention. */
    private boolean isPooled() {
        Properties impatient = driverSettings();
        impatient.put("socketTimeout", "30");
        try (Connection connection = connect(impatient);
                Statement statement = connection.createStatement();
                ResultSet serving = statement.executeQuery("SELECT pg_backend_pid()")) {
            return serving.next()
                    && serving.getInt(1)
                            != connection.unwrap(PGConnection.class).getBackendPID();
        } catch (SQLException unreachable) {
            return false; // the service's own start meets the same failure, and reports it
        }
    }

    private Connection connect(Properties driverSettings) throws SQLException {
        try {
            return DriverManager.getConnection(url, driverSettings);
        } catch (SQLException e) {
            // The driver quotes a URL that it can't use, password and all.
            throw new SQLException(String.valueOf(e.getMessage()).replace(url, JDBC_URL));
        }
    }

    private Properties driverSettings() {
        var driver = new Properties();
        for (String name : settings.getPropertyNames()) {
            if (name.startsWith(DRIVER_SETTINGS) && Settings.isGiven(settings, name)) {
                copy(name, driver, name.substring(DRIVER_SETTINGS.length()));
            }
        }
        copy("quarkus.datasource.username", driver, "user");
        copy("quarkus.datasource.password", driver, "password");
        driver.put(PREPARE_THRESHOLD, "0");
        return driver;
    }

    private void copy(String setting, Properties driver, String key) {
        settings.getOptionalValue(setting, String.class).ifPresent(value -> driver.put(key, value));
    }
}
