package io.eluate.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import io.eluate.embedded.StartupException;
import io.eluate.json.Json;
import io.eluate.store.Sql;
import io.eluate.store.StoreException;
import io.eluate.store.audit.BrokenRecordException;
import io.eluate.store.audit.TrailVerifier;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = {
            "Checks the audit trail, the stored runs and every report against their hashes.",
            "The service may be running."
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:everything holds", "1:something has been altered or removed", "2:nothing could be checked"},
        footerHeading = "%nExamples:%n",
        footer = {"  eluate verify", "  eluate verify --against last-month.json --save this-month.json"})
final class VerifyCommand implements Callable<Integer> {
    private static final int BROKEN = 1;
    private static final int UNCHECKED = 2;

    /** Where the chains ended at one time. */
    record Checkpoint(Instant at, List<TrailVerifier.ChainEnd> chains) {}

    @Mixin
    private DatabaseFlags database;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write a checkpoint, to keep where the database's administrator cannot change it.")
    private @Nullable Path save;

    @Option(
            names = "--against",
            paramLabel = "FILE",
            description = "Also check that the trail still begins as this checkpoint saw it.")
    private @Nullable Path against;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        try (var opened = database;
                Connection connection = opened.connect()) {
            var verifier =
                    new TrailVerifier(Sql.onSnapshot(connection), against == null ? List.of() : chainsIn(against));
            if (!verifier.hasTrail()) {
                return unchecked(
                        "The database has no audit trail. One begins when this release of Eluate first starts on it.");
            }
            TrailVerifier.Verified verified = verifier.verify();
            out.printf(
                    "Everything holds. Entries: %d. Chains: %d. Released reports: %d.%n",
                    verified.entries(), verified.ends().size(), verified.reports());
            if (verified.unrecordedRuns() > 0) {
                out.printf(
                        "Runs that were stored before there was a trail, and are not covered: %d.%n",
                        verified.unrecordedRuns());
            }
            if (save != null) {
                Files.write(save, Json.bytes(new Checkpoint(Instant.now(), verified.ends())));
            }
            return ExitCode.OK;
        } catch (BrokenRecordException e) {
            out.println(e.getMessage());
            return BROKEN;
        } catch (SQLException | IOException | StoreException | StartupException e) {
            return unchecked(EvaluateCommand.cause(e));
        }
    }

    private static List<TrailVerifier.ChainEnd> chainsIn(Path file) {
        try {
            return Json.MAPPER
                    .readerFor(Checkpoint.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .<Checkpoint>readValue(Files.readAllBytes(file))
                    .chains();
        } catch (JsonProcessingException e) {
            throw new StartupException(file + " is not a checkpoint by eluate verify --save");
        } catch (IOException e) {
            throw new StartupException(file + " cannot be read: " + EvaluateCommand.cause(e));
        }
    }

    private int unchecked(String why) {
        command.commandLine().getErr().println(command.qualifiedName() + ": " + why);
        return UNCHECKED;
    }
}
