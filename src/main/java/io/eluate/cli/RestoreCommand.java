package io.eluate.cli;

import io.eluate.embedded.StartupException;
import io.eluate.store.StoreException;
import io.eluate.store.backup.BackupLoader;
import io.eluate.store.backup.Manifest;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.zip.ZipException;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Loads a backup by eluate export --all into a new data folder, or into an empty database.",
        footerHeading = "%nExample:%n",
        footer = {"  eluate restore backup.zip --data-dir restored"})
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file;

    @Mixin
    private DatabaseFlags database;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        try (InputStream backup = Files.newInputStream(file);
                var opened = database) {
            var loader = new BackupLoader(backup);
            Manifest loaded = loader.load(opened.create(), Instant.now());
            command.commandLine().getOut().printf("Restored, as of %s. %s%n", loaded.takenAt(), loaded.summary());
            return ExitCode.OK;
        } catch (EOFException | ZipException e) {
            throw new StartupException(file + " is cut short or damaged, and nothing was loaded");
        } catch (SQLException | IOException | StoreException | FlywayException e) {
            throw new StartupException(
                    file + " cannot be restored, and nothing was loaded: " + EvaluateCommand.cause(e));
        }
    }
}
