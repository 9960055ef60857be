package io.eluate.testing;

import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real PgBouncer on loopback, in transaction mode. */
public record PgBouncer(Program program, String jdbcUrl) implements AutoCloseable {
    public static boolean isInstalled() {
        return Program.isOnPath("pgbouncer");
    }

    public static PgBouncer before(Database database, Path folder) throws IOException {
        return before(database.port(), database.password(), folder);
    }

    /** Of a server on loopback, with its user {@link Database#USER}. */
    public static PgBouncer before(int serverPort, String password, Path folder) throws IOException {
        int port = FreePorts.next();
        Path users = Files.writeString(
                folder.resolve("pgbouncer-users"), "\"%s\" \"%s\"\n".formatted(Database.USER, password));
        // Round robin, so that a client seldom gets the same connection twice running.
        Path config = Files.writeString(
                folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=%1$s port=%2$d
                [pgbouncer]
                listen_addr = %1$s
                listen_port = %3$d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %4$s
                pool_mode = transaction
                default_pool_size = 5
                server_round_robin = 1
                """.formatted(Ports.LOOPBACK, serverPort, port, users));
        var program = Program.unprivileged("pgbouncer", "pgbouncer", config.toString());
        program.awaitOutput("process up");
        return new PgBouncer(program, "jdbc:postgresql://%s:%d/postgres".formatted(Ports.LOOPBACK, port));
    }

    @Override
    public void close() {
        program.close();
    }
}
