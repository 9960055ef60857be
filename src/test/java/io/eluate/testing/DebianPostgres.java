package io.eluate.testing;

import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Debian's build of PostgreSQL 15, the oldest that Eluate takes, on loopback. Its user is no superuser, and it sorts as Russian. */
public record DebianPostgres(Program program, Path cluster, int port) implements AutoCloseable {
    public static final String PASSWORD = "database-password-30be";

    private static final Path PROGRAMS =
            Path.of(System.getenv().getOrDefault("POSTGRESQL_15", "/usr/lib/postgresql/15/bin"));

    public static boolean isInstalled() {
        return Files.isExecutable(PROGRAMS.resolve("postgres"));
    }

    public static DebianPostgres start(Path folder) throws IOException, SQLException {
        Path cluster = folder.resolve("postgresql-15");
        Program.unprivileged(
                        "initdb",
                        PROGRAMS.resolve("initdb").toString(),
                        "--pgdata=" + cluster,
                        "--username=postgres",
                        "--pwfile=" + Files.writeString(folder.resolve("postgresql-password"), PASSWORD),
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--locale-provider=icu",
                        "--icu-locale=ru-RU",
                        "--no-sync")
                .awaitSuccess();
        int port = FreePorts.next();
        var program = Program.unprivileged(
                "postgresql",
                PROGRAMS.resolve("postgres").toString(),
                "-D" + cluster,
                "--port=" + port,
                "--listen_addresses=" + Ports.LOOPBACK,
                "--unix_socket_directories=");
        program.awaitOutput("ready to accept connections");
        var server = new DebianPostgres(program, cluster, port);
        server.administer("CREATE ROLE %s LOGIN PASSWORD '%s'".formatted(Database.USER, PASSWORD));
        return server;
    }

    public void createDatabase(String name) throws SQLException {
        administer("CREATE DATABASE %s OWNER %s".formatted(name, Database.USER));
    }

    public String jdbcUrl(String database) {
        return "jdbc:postgresql://%s:%d/%s".formatted(Ports.LOOPBACK, port, database);
    }

    private void administer(String command) throws SQLException {
        try (var connection = DriverManager.getConnection(jdbcUrl("postgres"), "postgres", PASSWORD);
                var statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    /** A server that is killed would leave its shared memory behind. */
    @Override
    public void close() throws IOException {
        try (program) {
            Signals.send(
                    "INT",
                    Long.parseLong(Files.readAllLines(cluster.resolve("postmaster.pid"))
                            .get(0)));
            program.awaitSuccess();
        }
    }
}
