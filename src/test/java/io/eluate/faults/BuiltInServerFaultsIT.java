package io.eluate.faults;

import static io.eluate.faults.Patience.awaiting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.testing.EluateProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The scenarios of docs/administrator/faults.md that strike the built-in servers while Eluate runs. */
@Execution(ExecutionMode.CONCURRENT) // takes effect only under -Pfaults
class BuiltInServerFaultsIT {
    @Test
    @WholeSuiteOnly
    void databaseKilled(@TempDir Path folder) throws Exception {
        try (var lab = new Installation(folder, 0)) {
            EluateProcess eluate = lab.eluate();
            Tables tables = lab.tables();
            Path logins = folder.resolve("data/postgresql/data/pg_hba.conf");
            lab.awaitProgress();
            lab.feed().burst(100);

            // Without this file it cannot start.
            Path aside = Files.move(logins, folder.resolve("aside"));
            eluate.database().orElseThrow().destroyForcibly();
            eluate.awaitOutput("The built-in PostgreSQL has stopped");
            awaiting("a failed start, with its reason")
                    .untilAsserted(() -> assertThat(eluate.output())
                            .containsPattern(
                                    "The next try is in \\d+ s. PostgreSQL cannot start .* could not load .*pg_hba"));
            Files.move(aside, logins);
            eluate.awaitOutput("The built-in PostgreSQL is running again");

            assertThat(lab.tables()).as("the same port").isEqualTo(tables);
            lab.awaitProgress();
            System.out.println("built-in database killed: " + Audit.of(lab));
            ProcessHandle restarted = eluate.database().orElseThrow();
            eluate.stop();
            assertEnds(restarted);
        }
    }

    @Test
    @WholeSuiteOnly
    void diskFull(@TempDir Path folder) throws Exception {
        try (var disk = new SmallDisk(folder);
                var lab = new Installation(folder, 0)) {
            EluateProcess eluate = lab.eluate();
            ProcessHandle database = eluate.database().orElseThrow();
            lab.awaitProgress();
            lab.feed().burst(200);

            disk.fill();
            assertThat(eluate.awaitExit()).isOne();
            assertThat(eluate.output()).containsPattern("Kafka cannot go on .* The disk is full");
            assertEnds(database);
            assertThat(eluate.database()).as("a restarted database").isEmpty();

            disk.fill();
            assertThatThrownBy(eluate::restart).hasMessageContaining("ended before");
            assertThat(eluate.awaitExit()).isOne();
            assertThat(eluate.output().lines()).singleElement().asString().contains("The disk is full");

            disk.free();
            eluate.restart();
            lab.awaitProgress();
            System.out.println("disk full: " + Audit.of(lab));
        }
    }

    /** An ended process that nobody has reaped has no command. */
    private static void assertEnds(ProcessHandle database) {
        awaiting("the database's end").until(() -> database.info().command().isEmpty());
    }
}
