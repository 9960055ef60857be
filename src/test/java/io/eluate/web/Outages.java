package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import io.eluate.web.console.ConsoleForms;
import io.eluate.web.console.Links;
import io.restassured.response.Response;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

/** What callers are told while the broker or the database fails them. {@link WebIT} runs these. */
abstract class Outages {
    private final Client client = Client.QUARKUS;

    /** The topic refuses every record, which fails a send at once. A broker that is down takes 30 s to. */
    @Test
    void aFormThatTheBrokerDoesNotConfirmComesBackAsItWasTyped() throws Exception {
        var laboratory = Laboratory.withResult(client, "unconfirmed");
        String run = Links.run(laboratory.line, "r5");
        Supplier<Response> maintenance =
                () -> ConsoleForms.entry(laboratory.line, "2025-01-31T12:00", "why", "new <column>")
                        .post("/enter/maintenance");

        limitRunsTopic("1");
        try {
            Response sent = Client.soon()
                    .until(() -> client.post("/api/v1/runs", laboratory.runs().get(0)), it -> it.statusCode() != 202);
            Response entered = maintenance.get();
            Response excluded = client.postForm(run + "&lang=ru", "revision=1&why=air+%22bubble%22");

            assertThat(assertProblem(sent, 503)).contains("Send them all again");
            assertThat(List.of(entered, excluded))
                    .extracting(Response::statusCode)
                    .containsOnly(503);
            assertThat(entered.asString())
                    .contains("Kafka has not confirmed", "value=\"new &lt;column&gt;\"", "name=\"ticket\" value=\"t1\"")
                    .doesNotContain("Nothing was changed");
            assertThat(excluded.asString())
                    .contains("Kafka не подтвердила", "class=\"amend\" open", "value=\"air &quot;bubble&quot;\"");
        } finally {
            limitRunsTopic(Integer.toString(25 << 20));
        }
        Client.soon().until(() -> maintenance.get().statusCode() == 303);
    }

    @Test
    void withoutTheDatabaseEveryReadingRouteSaysToTryAgain() throws SQLException {
        var laboratory = Laboratory.withResult(client, "outage");
        String result = laboratory.result("S");
        List<String> paths = List.of(
                "/api/v1/results?limit=1",
                "/api/v1/lines",
                "/api/v1/charts",
                "/api/v1/performance",
                "/api/v1" + result + "/revisions",
                "/api/v1" + result + "/report.pdf",
                "/results.csv?instrument=outage",
                "/results",
                result,
                Links.run(laboratory.line, "r5"));
        String url = setting("quarkus.datasource.jdbc.url");
        String name = URI.create(url.substring("jdbc:".length())).getPath().substring(1);

        try (Connection other = DriverManager.getConnection(
                        url.replaceFirst("(?<=\\d/)" + name, "template1"),
                        setting("quarkus.datasource.username"),
                        setting("quarkus.datasource.password"));
                Statement statement = other.createStatement()) {
            statement.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
            try {
                statement.execute(
                        "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = '" + name + "'");
                // All at once, since each waits for the pool.
                Map<String, CompletableFuture<Response>> answers = Maps.toMap(
                        paths,
                        path -> CompletableFuture.supplyAsync(
                                () -> client.get(path), call -> new Thread(call).start()));
                for (String path : paths) {
                    Response answer = answers.get(path).join();
                    assertThat(assertProblem(answer, 503))
                            .as(path)
                            .isEqualTo("The database does not answer. Try again shortly.");
                    assertThat(answer.header("Retry-After")).isEqualTo("5");
                }
            } finally {
                statement.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
            }
        }
        paths.forEach(path -> Client.soon().until(() -> client.get(path).statusCode() == 200));
    }

    private static void limitRunsTopic(String bytes) throws Exception {
        try (var admin = Admin.create(Map.of("bootstrap.servers", setting("kafka.bootstrap.servers")))) {
            var limit = new AlterConfigOp(new ConfigEntry("max.message.bytes", bytes), AlterConfigOp.OpType.SET);
            admin.incrementalAlterConfigs(
                            Map.of(new ConfigResource(ConfigResource.Type.TOPIC, "eluate.runs"), List.of(limit)))
                    .all()
                    .get();
        }
    }

    private static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }
}
