package io.eluate.cli;

import io.eluate.embedded.SavedDatabase;
import io.eluate.embedded.StartupException;
import io.eluate.intake.JsonLines;
import io.eluate.settings.Settings;
import io.eluate.store.RunExport;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = {
            "Writes every revision of every stored run as JSON Lines.",
            "Sending them to a new installation restores the same current facts. The service may be running."
        },
        footerHeading = "%nExample:%n",
        footer = {"  eluate export -o runs.jsonl"})
final class ExportCommand implements Callable<Integer> {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "eluate-data",
            description =
                    "Where the built-in database is, unless quarkus.datasource.jdbc.url is set (default: ${DEFAULT-VALUE}).")
    private Path dataDir;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    private @Nullable Path output;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        try (var builtIn = new SavedDatabase(dataDir);
                Connection connection = connect(builtIn)) {
            long count = output == null
                    ? write(connection, new FileOutputStream(FileDescriptor.out))
                    : writeWhole(connection, output);
            command.commandLine().getErr().println(count + " runs exported.");
            return ExitCode.OK;
        } catch (SQLException | IOException e) {
            throw new StartupException("The runs cannot be exported", e);
        }
    }

    private static Connection connect(SavedDatabase builtIn) throws SQLException, IOException {
        Optional<ConfiguredDatabase> configured = ConfiguredDatabase.in(new Settings().byName());
        if (configured.isEmpty()) {
            return builtIn.connect();
        }
        try {
            return configured.get().connect();
        } catch (SQLException e) {
            throw new StartupException("The database cannot be reached", e);
        }
    }

    /** A backup that was cut short must not replace a whole one. */
    private static long writeWhole(Connection connection, Path file) throws SQLException, IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".partial");
        try {
            long count;
            try (var out = new FileOutputStream(draft.toFile())) {
                count = write(connection, out);
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return count;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static long write(Connection connection, OutputStream target) throws SQLException, IOException {
        var out = new BufferedOutputStream(target);
        long count = RunExport.readAll(connection, original -> out.write(JsonLines.line(original)));
        out.flush();
        return count;
    }
}
