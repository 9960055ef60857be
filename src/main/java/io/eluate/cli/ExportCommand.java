package io.eluate.cli;

import io.eluate.embedded.StartupException;
import io.eluate.intake.JsonLines;
import io.eluate.store.RunExport;
import io.eluate.store.StoreException;
import io.eluate.store.backup.BackupWriter;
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
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = {
            "Writes a backup of everything, or every revision of every stored run as JSON Lines.",
            "The service may be running."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  eluate export --all -o backup.zip", "  eluate export -o runs.jsonl"})
final class ExportCommand implements Callable<Integer> {
    @Mixin
    private DatabaseFlags database;

    @Option(
            names = "--all",
            description =
                    "A backup for eluate restore: the runs and facts, with the reports, the audit trail, the acknowledgements and the rejections.")
    private boolean all;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    private @Nullable Path output;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        try (var opened = database;
                Connection connection = opened.connect()) {
            String summary = output == null
                    ? write(connection, new FileOutputStream(FileDescriptor.out))
                    : writeWhole(connection, output);
            command.commandLine().getErr().println(summary);
            return ExitCode.OK;
        } catch (SQLException | IOException | StoreException e) {
            throw new StartupException("The runs cannot be exported", e);
        }
    }

    /** A backup that was cut short must not replace a whole one. */
    private String writeWhole(Connection connection, Path file) throws SQLException, IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".partial");
        try {
            String summary;
            try (var out = new FileOutputStream(draft.toFile())) {
                summary = write(connection, out);
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return summary;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private String write(Connection connection, OutputStream target) throws SQLException, IOException {
        if (all) {
            return "Backed up. "
                    + BackupWriter.write(connection, target, Instant.now()).summary();
        }
        var out = new BufferedOutputStream(target);
        long count = RunExport.readAll(connection, original -> out.write(JsonLines.line(original)));
        out.flush();
        return count + " runs exported. For a backup with the reports and the audit trail, add --all.";
    }
}
