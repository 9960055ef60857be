package io.eluate.cli;

import static org.awaitility.Awaitility.await;

import at.favre.lib.crypto.bcrypt.BCrypt;
import com.google.common.io.Closer;
import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import io.eluate.review.Staff;
import io.eluate.store.Sql;
import io.eluate.testing.DebianPostgres;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.FreePorts;
import io.eluate.testing.PgBouncer;
import io.eluate.testing.SecuredBroker;
import io.eluate.testing.SelfSigned;
import io.eluate.web.access.Tokens;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import picocli.CommandLine;

/**
 * Eluate as a laboratory deploys it: on HTTPS alone, with logins, on a broker that wants SASL over TLS, and on Debian's
 * PostgreSQL 15 behind PgBouncer. Where either of those two is absent, it runs its built-in database.
 */
final class Deployment implements AutoCloseable {
    static final String NO_DATABASE = "PostgreSQL 15 or pgbouncer is not installed";
    static final String SCRAPE_PASSWORD = "scrape-password-4c1d";

    private static final int SOCKET_TIMEOUT_SECONDS = 5;

    final int plainPort = FreePorts.next();
    final URI https = URI.create("https://" + Ports.LOOPBACK + ":" + FreePorts.next());
    final Path folder;

    SelfSigned certificate;
    SecuredBroker broker;
    Tokens tokens;
    /** Null where it is absent. */
    DebianPostgres postgres;

    EluateProcess eluate;
    HttpClient client;

    private final Closer started = Closer.create();
    private PgBouncer pooler;

    Deployment(Path folder) {
        this.folder = folder;
    }

    void start() throws Exception {
        certificate = SelfSigned.make(folder, "server");
        client = CommandLine.populateCommand(new TrustFlag(), "--ca-file=" + certificate.certificate())
                .clientFor(https);
        tokens = new Tokens();
        broker = SecuredBroker.start(folder, certificate);
        started.register(broker::close);

        Map<String, String> settings = settings();
        if (DebianPostgres.isInstalled() && PgBouncer.isInstalled()) {
            postgres = DebianPostgres.start(folder);
            started.register(postgres::close);
            pooler = PgBouncer.before(postgres.port(), DebianPostgres.PASSWORD, folder);
            started.register(pooler::close);
            postgres.createDatabase("eluate");
            settings.putAll(pooled("eluate"));
            settings.put(
                    "quarkus.datasource.jdbc.additional-jdbc-properties.socketTimeout", "" + SOCKET_TIMEOUT_SECONDS);
            launchWithASlowMigration(settings);
        } else {
            launch(settings);
        }
        eluate.awaitOutput("Eluate is ready");
    }

    Staff as(String login) {
        return new Staff(https, login, client);
    }

    /** The settings for this database, through PgBouncer. */
    Map<String, String> pooled(String database) {
        return Map.of(
                "quarkus.datasource.jdbc.url", pooler.jdbcUrl().replaceFirst("postgres$", database),
                "quarkus.datasource.username", Database.USER,
                "quarkus.datasource.password", DebianPostgres.PASSWORD);
    }

    /** Past PgBouncer. */
    Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(postgres.jdbcUrl(database), Database.USER, DebianPostgres.PASSWORD);
    }

    private Map<String, String> settings() throws IOException {
        String scraper = "prometheus:%s:viewer%n"
                .formatted(BCrypt.withDefaults().hashToString(4, SCRAPE_PASSWORD.toCharArray()));
        Path users = Files.writeString(Staff.usersFile(folder), scraper, StandardOpenOption.APPEND);
        var settings = new HashMap<>(broker.clientSettings("kafka.", SecuredBroker.PASSWORD, certificate));
        settings.put("eluate.access.users", users.toString());
        settings.put("quarkus.oidc.public-key", tokens.publicKey());
        settings.put(
                "quarkus.http.ssl.certificate.files", certificate.certificate().toString());
        settings.put("quarkus.http.ssl.certificate.key-files", certificate.key().toString());
        settings.put("quarkus.http.ssl-port", "" + https.getPort());
        settings.put("quarkus.http.insecure-requests", "disabled");
        return settings;
    }

    /** An upgrade, in which the migration that makes the table of reports has to wait for a namesake, until the socket's timeout is well past. */
    private void launchWithASlowMigration(Map<String, String> settings) throws SQLException {
        Flyway.configure()
                .dataSource(postgres.jdbcUrl("eluate"), Database.USER, DebianPostgres.PASSWORD)
                .target("7")
                .load()
                .migrate();
        try (Connection obstacle = connect("eluate");
                Connection observer = connect("eluate")) {
            Sql.on(obstacle).execute("CREATE TABLE report ()");
            launch(settings);
            await("a migration that outlasts the socket's timeout")
                    .atMost(Duration.ofMinutes(3))
                    .until(() -> {
                        Sql sql = Sql.on(observer);
                        List<Integer> waiting = sql.query(
                                "SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query_start < now() - ? * interval '1 s'",
                                row -> row.getInt(1),
                                SOCKET_TIMEOUT_SECONDS + 1);
                        observer.rollback();
                        return !waiting.isEmpty() || eluate.output().contains("cannot start");
                    });
            obstacle.rollback();
        }
    }

    private void launch(Map<String, String> settings) {
        eluate = EluateProcess.launch(folder, settings, "serve", "--http-port=" + plainPort);
        started.register(eluate::close);
    }

    @Override
    public void close() throws IOException {
        started.close();
    }
}
