package io.eluate.testing;

import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.SystemUtils;

/** A real PgBouncer on loopback, in transaction mode. */
public record PgBouncer(Program program, String jdbcUrl) implements AutoCloseable {
    public static boolean isInstalled() {
        return Program.isOnPath("pgbouncer");
    }

    public static PgBouncer before(Database database, Path folder) throws IOException {
        int port = FreePorts.next();
        Path users = Files.writeString(
                folder.resolve("pgbouncer-users"), "\"%s\" \"%s\"\n".formatted(Database.USER, database.password()));
        // Round robin, so that a client seldom gets the same connection twice running.
        Path config = Files.writeString(
                folder.resolve("pgbouncer.ini"), """
                [databases]
                postgres = host=%1$s port=%2$d
                [pgbouncer]
                listen_addr = %1$s
                listen_port = %3$d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %4$s
                pool_mode = transaction
                default_pool_size = 5
                server_round_robin = 1
                """.formatted(Ports.LOOPBACK, database.port(), port, users));
        var command = new ArrayList<>(List.of("pgbouncer", config.toString()));
        if ("root".equals(SystemUtils.USER_NAME)) {
            command.addAll(0, List.of("unshare", "-U")); // it refuses root, as PostgreSQL does
        }
        var program = new Program("pgbouncer", command);
        program.awaitOutput("process up");
        return new PgBouncer(program, "jdbc:postgresql://%s:%d/postgres".formatted(Ports.LOOPBACK, port));
    }

    @Override
    public void close() {
        program.close();
    }
}
