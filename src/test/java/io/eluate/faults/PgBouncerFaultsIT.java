package io.eluate.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.PgBouncer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The scenario of docs/administrator/faults.md in which each transaction may get another connection. */
@Execution(ExecutionMode.CONCURRENT) // takes effect only under -Pfaults
class PgBouncerFaultsIT {
    @Test
    void migratesStoresAndExportsWithNoFurtherSetting(@TempDir Path folder) throws Exception {
        assumeTrue(PgBouncer.isInstalled(), "there is no pgbouncer on the PATH");
        try (var data = DataFolder.lock(folder.resolve("servers"));
                var database = Database.start(data, 0);
                var pooler = PgBouncer.before(database, folder)) {
            var settings = new HashMap<>(database.settings());
            settings.put("quarkus.datasource.jdbc.url", pooler.jdbcUrl());
            try (var lab = new Installation(folder, 0, EluateProcess.HEAP_MB, settings)) {
                lab.awaitProgress();
                lab.feed().burst(200);

                System.out.println("through PgBouncer: " + Audit.of(lab));
                assertThat(lab.eluate().get("/api/v1/results").body()).contains("\"type\":\"result\"");
                // A statement that failed would be tried again until it met the right connection.
                assertThat(lab.eluate().output()).contains("(through a pooler)").doesNotContain("prepared statement");
                assertThat(lab.tables().count("pg_locks WHERE locktype = 'advisory'"))
                        .as("locks left on the pool's connections")
                        .isZero();
                assertThat((long) export(folder, settings))
                        .isEqualTo(lab.tables().runs());
            }
        }
    }

    /** Returns the number of runs. */
    private static int export(Path folder, Map<String, String> settings) throws Exception {
        try (var export = EluateProcess.launch(folder, settings, "export", "-o", "runs.jsonl")) {
            assertThat(export.awaitExit()).as(export.output()).isZero();
        }
        return Files.readAllLines(folder.resolve("runs.jsonl")).size();
    }
}
