package io.eluate.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.Servers;
import io.eluate.web.Client;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Saves a release's database for {@link SavedDatabaseIT}: {@code ./mvnw verify -Dit.test=SaveDatabaseIT -Dsave.database=<version>}. */
@EnabledIfSystemProperty(named = "save.database", matches = ".+")
class SaveDatabaseIT {
    private final Servers servers = new Servers();
    private final Map<String, String> settings = servers.startDatabase();

    @AfterEach
    void stop() {
        servers.stop();
    }

    /** The last batch comes after the service has stopped, so that facts wait in the outbox. */
    @Test
    void savesRunsFactsAndAReleasedReport(@TempDir Path folder) throws Exception {
        var batches = new Batches(Batches.migrated(settings));
        List<List<byte[]>> runs = Lists.partition(
                new SimulatedLaboratory(1, 5, 0.15)
                        .runs(250)
                        .map(SimulatedRun::bytes)
                        .toList(),
                50);
        runs.subList(0, 4).forEach(batch -> batches.receive(MethodCatalog.builtIn(), batch));
        try (var service = EluateProcess.serve(folder.resolve("data"), settings)) {
            releaseAReport(new Client(service::http), batches.transactions());
            assertThat(service.stop()).as("the exit code after SIGTERM").isEqualTo(143);
        }
        batches.receive(MethodCatalog.builtIn(), runs.get(4));

        Path file = SavedDatabaseIT.SAVED.resolve(System.getProperty("save.database") + ".zip");
        try (Connection database = Batches.flyway(settings).getDataSource().getConnection()) {
            Snapshot.save(database, file);
        }
        assertThat(file).isNotEmptyFile();
    }

    private static void releaseAReport(Client client, Transactions transactions) {
        String sample = transactions
                .call(sql -> sql.query(
                        "SELECT min(sample) FROM fact WHERE readiness = 'final' AND state = 'current'",
                        row -> row.getString(1)))
                .get(0);
        String id = client.post("/api/v1/reports", Json.bytes(Map.of("sample", sample)))
                .path("id");
        int status = client.post("/api/v1/reports/" + id + "/release", Json.bytes(Map.of("comment", "simulated")))
                .statusCode();
        assertThat(status).isEqualTo(200);
    }
}
