package io.eluate.embedded;

import static io.eluate.embedded.Ports.LOOPBACK;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.base.Strings;
import com.google.common.io.MoreFiles;
import io.eluate.settings.BuiltInServerSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A real PostgreSQL server as a child process. Close it and start another on the same folder to restart it. */
public final class Database implements AutoCloseable {
    public static final String USER = "eluate";

    /** Long enough for crash recovery or a last checkpoint on a slow disk. */
    private static final String PATIENCE = "--timeout=600";

    private static final int FIRST_WITH_BUILTIN_LOCALE = 17;

    private final DataFolder data;
    private final PostgresPrograms programs;
    private final Path folder;
    private final Path cluster;
    private final Postmaster postmaster;
    private final int port;
    private final String password;

    private Database(DataFolder data, int port, Optional<String> home) throws IOException {
        this.data = data;
        this.folder = data.subfolder("postgresql");
        this.cluster = folder.resolve("data");
        this.postmaster = new Postmaster(folder, cluster);
        this.programs = new PostgresChoice(folder, cluster).choose(home);

        Path passwordFile = folder.resolve("password");
        if (!Files.exists(cluster)) {
            generatePassword(passwordFile);
            initialise(passwordFile);
        }
        this.password = Files.readString(passwordFile).strip();
        // Chosen last: a first start takes a while, in which another program could take the port.
        this.port = port == 0 ? Ports.free() : port;
    }

    /** Returns once the server takes connections. Port 0 means any free one. */
    public static Database start(DataFolder data, int port) {
        return start(data, port, new Settings().get(BuiltInServerSettings.class).postgresqlHome());
    }

    static Database start(DataFolder data, int port, Optional<String> home) {
        try {
            var database = new Database(data, port, home);
            database.restart();
            return database;
        } catch (IOException e) {
            throw data.cannotStart("PostgreSQL", e);
        }
    }

    /** Starts the server in place of any that the folder still has. */
    void restart() {
        try {
            stopOrphan();
            launch();
        } catch (IOException e) {
            throw data.cannotStart("PostgreSQL", e);
        }
    }

    /** True also if that cannot be told, so that a sound server is never restarted. */
    boolean isRunning() {
        try {
            return postmaster.isRunning();
        } catch (IOException e) {
            return true;
        }
    }

    /** Which PostgreSQL this is, for the user. */
    public String describe() {
        return programs.describe();
    }

    public int port() {
        return port;
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + LOOPBACK + ":" + port + "/postgres";
    }

    public String password() {
        return password;
    }

    /** The settings that point Quarkus at this server. */
    public Map<String, String> settings() {
        return Map.of(
                "quarkus.datasource.jdbc.url", jdbcUrl(),
                "quarkus.datasource.username", USER,
                "quarkus.datasource.password", password);
    }

    @Override
    public void close() {
        try {
            if (isRunning()) {
                stop();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void generatePassword(Path file) throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(file);
        DataFolder.restrict(Files.createFile(file), "rw-------");
        Files.writeString(file, HexFormat.of().formatHex(secret) + "\n", WRITE, SYNC);
    }

    private void initialise(Path passwordFile) throws IOException {
        Path draft = DataFolder.draft(cluster);
        var options = new ArrayList<>(List.of(
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--data-checksums",
                // These locales sort by code point, with no library, so the folder can move between machines and
                // builds.
                "--encoding=UTF8",
                "--locale=C"));
        if (programs.version().major() >= FIRST_WITH_BUILTIN_LOCALE) {
            options.addAll(List.of("--locale-provider=builtin", "--builtin-locale=C.UTF-8"));
        }
        programs.run("initdb", options.toArray(String[]::new));
        Files.move(draft, cluster);
    }

    /** The server outlives a JVM that is killed. The folder's lock shows that nobody is using it. */
    private void stopOrphan() throws IOException {
        if (postmaster.isRunning()) {
            stop();
        } else if (postmaster.recorded().isPresent()) {
            // The number has passed to another program since a reboot, or the folder is a copy of a running one.
            Files.deleteIfExists(postmaster.pidFile());
        }
    }

    private void launch() throws IOException {
        Ports.available("PostgreSQL", LOOPBACK, port);
        // Copying or restoring a folder often widens its permissions, which the server refuses.
        DataFolder.restrict(cluster, "rwx------");
        String options = String.join(
                " -c ",
                "-p " + port,
                "listen_addresses=" + LOOPBACK,
                "unix_socket_directories=",
                "fsync=on",
                "synchronous_commit=on",
                // A backlog writes several MB in a transaction, and would otherwise force a checkpoint every half
                // minute.
                "wal_buffers=16MB",
                "max_wal_size=4GB",
                "timezone=UTC",
                // Some installed builds compile a query that looks costly, which takes longer than running it.
                "jit=off",
                "log_checkpoints=off");
        Path log = folder.resolve("server.log");
        long loggedBefore = log.toFile().length();
        try {
            programs.run("pg_ctl", "start", "--pgdata=" + cluster, "--log=" + log, "-o", options, "-s", PATIENCE);
        } catch (IOException e) {
            String reason = fatalError(log, loggedBefore).orElse(Strings.nullToEmpty(e.getMessage()));
            throw new IOException(reason + " (its log is " + log + ")");
        }
    }

    /** pg_ctl says only that the start failed. */
    private static Optional<String> fatalError(Path log, long from) throws IOException {
        if (!Files.exists(log)) {
            return Optional.empty();
        }
        String logged = MoreFiles.asByteSource(log)
                .slice(from, Long.MAX_VALUE)
                .asCharSource(StandardCharsets.UTF_8)
                .read();
        return PostgresPrograms.fatalError(logged);
    }

    private void stop() throws IOException {
        try {
            programs.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", "-s", PATIENCE);
        } catch (IOException e) {
            if (isRunning()) { // or else it died meanwhile, as it may on a full disk
                throw e;
            }
        }
    }
}
