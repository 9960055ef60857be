package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Joiner;
import com.google.common.reflect.Reflection;
import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import io.eluate.gateway.HttpDestination;
import io.eluate.json.Json;
import io.eluate.review.Staff;
import io.eluate.store.LongMigrations;
import io.eluate.store.Sql;
import io.eluate.testing.DebianPostgres;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.Monitoring;
import io.eluate.testing.PdfText;
import io.eluate.testing.SecuredBroker;
import io.eluate.testing.SelfSigned;
import io.eluate.web.access.Tokens;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

/** One {@link Deployment} serves every test, and each test has an instrument of its own. The runs are simulated. */
class DeployedIT {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @TempDir
    private static Path folder;

    private static Deployment lab;
    private static SelfSigned stranger;
    private static Optional<Monitoring> monitoring = Optional.empty();

    @BeforeAll
    static void start() throws Exception {
        lab = new Deployment(folder);
        lab.start();
        monitoring = Monitoring.of(lab.https, folder, lab.certificate, Deployment.SCRAPE_PASSWORD);
        stranger = SelfSigned.make(folder, "stranger");
    }

    @AfterAll
    static void stop() throws IOException {
        monitoring.ifPresent(Monitoring::close);
        lab.close();
    }

    @Nested
    class OnPostgreSql15BehindPgBouncer {
        @BeforeEach
        void requireThem() {
            assumeTrue(lab.postgres != null, Deployment.NO_DATABASE);
        }

        @Test
        void startsAfterAMigrationThatOutlastedTheSocketsTimeout() throws SQLException {
            assertThat(lab.eluate.output()).contains("Migrating the database", "Eluate is ready", "(through a pooler)");
            try (Connection connection = lab.connect("eluate")) {
                assertThat(connection.getMetaData().getDatabaseMajorVersion()).isEqualTo(15);
            }
        }

        @Test
        void aSecondInstanceWaitsOutAMigrationAndTheTimeoutReturns(@TempDir Path scripts) throws Exception {
            lab.postgres.createDatabase("slow");
            Files.writeString(scripts.resolve("V1__slow.sql"), "CREATE TABLE slow (); SELECT pg_sleep(4);");
            var handedOut = new CopyOnWriteArrayList<Integer>();
            var impatient = new PGSimpleDataSource() {
                /** Notes the timeout that a pool would get back. */
                @Override
                public Connection getConnection() throws SQLException {
                    Connection real = super.getConnection();
                    return Reflection.newProxy(Connection.class, (self, method, arguments) -> {
                        if (method.getName().equals("close") && !real.isClosed()) {
                            handedOut.add(real.getNetworkTimeout());
                        }
                        return method.invoke(real, arguments);
                    });
                }
            };
            impatient.setUrl(lab.postgres.jdbcUrl("slow"));
            impatient.setUser(Database.USER);
            impatient.setPassword(DebianPostgres.PASSWORD);
            impatient.setSocketTimeout(3);
            Callable<Integer> instance = () -> {
                FluentConfiguration flyway = Flyway.configure()
                        .dataSource(impatient)
                        .locations("filesystem:" + scripts)
                        .lockRetryCount(1);
                new LongMigrations().customize(flyway);
                return flyway.load().migrate().migrationsExecuted;
            };

            var other = new FutureTask<>(instance);
            new Thread(other).start();

            assertThat(List.of(instance.call(), other.get())).containsExactlyInAnyOrder(0, 1);
            assertThat(handedOut).containsOnly(3_000);
        }

        @Test
        void releasesAReportShowsItsPagesAndRestoresABackup() throws Exception {
            lab.as("gateway-1").send(glucose("pooled", "Сок-1"));
            String report = lab.as("analyst-1").submit("Сок-1");
            assertThat(lab.as("reviewer-1").release(report)).isEqualTo(200);

            assertThat(PdfText.pages(lab.as("reviewer-1").download("reports/" + report + "/report.pdf"))
                            .get(0))
                    .contains("30.40 ± 3.65");
            assertThat(openEveryKindOfPage()).contains("/results/*", "/reports/*", "/run");

            lab.postgres.createDatabase("restored");
            run("eluate", "export", "--all", "-o", "backup.zip");
            run("restored", "restore", "backup.zip");
            run("restored", "verify");
            try (Connection restored = lab.connect("restored")) {
                assertThat(Sql.on(restored).query("SELECT id FROM report", row -> row.getString(1)))
                        .containsExactly(report);
            }
            // A statement that failed would be tried again until it met the right connection.
            assertThat(lab.postgres.program().output()).doesNotContain("prepared statement");
        }

        /** Follows the console's links, one for each path, since each page has statements of its own. */
        private Set<String> openEveryKindOfPage() {
            var kinds = new HashSet<String>();
            var links = new ArrayDeque<>(List.of("/"));
            while (!links.isEmpty()) {
                String link = links.remove();
                if (kinds.add(link.replaceFirst("\\?.*", "").replaceAll("[0-9a-f-]{16,}", "*"))) {
                    HttpResponse<byte[]> page = lab.as("analyst-1").open(link);
                    assertThat(page.statusCode()).as(link).isIn(200, 303);
                    page.headers()
                            .firstValue("Location")
                            .map(to -> to.replace(lab.https.toString(), ""))
                            .ifPresent(links::add);
                    Pattern.compile("<a [^>]*href=\"(/[^\"#]*)")
                            .matcher(new String(page.body(), UTF_8))
                            .results()
                            .forEach(found -> links.add(found.group(1).replace("&amp;", "&")));
                }
            }
            return kinds;
        }

        private void run(String database, String... command) {
            try (var eluate = EluateProcess.launch(folder, lab.pooled(database), command)) {
                assertThat(eluate.awaitExit()).as(eluate.output()).isZero();
            }
        }
    }

    @Nested
    class OverHttps {
        @Test
        void announcesThatAddressAndListensOnNoOther() {
            assertThat(lab.eluate.output()).contains("HTTPS       " + lab.https).doesNotContain("http://");
            assertThatThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), lab.plainPort).close())
                    .isInstanceOf(ConnectException.class);
        }

        @Test
        void aBrowsersSessionIsKeptToHttps() throws Exception {
            HttpResponse<Void> answer = lab.client.send(
                    HttpRequest.newBuilder(lab.https.resolve("/login"))
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .header("Origin", lab.https.toString())
                            .POST(HttpRequest.BodyPublishers.ofString(
                                    "username=reviewer-1&password=" + URLEncoder.encode(Staff.PASSWORD, UTF_8)))
                            .build(),
                    HttpResponse.BodyHandlers.discarding());

            assertThat(answer.headers().allValues("Set-Cookie"))
                    .filteredOn(cookie -> cookie.startsWith("eluate-session"))
                    .singleElement()
                    .asString()
                    .contains("Secure");
            assertThat(lab.https.resolve(answer.headers().firstValue("Location").orElseThrow()))
                    .hasScheme("https");
        }

        @Test
        void aMissingKeyStopsTheStartInOneLine(@TempDir Path home) {
            var settings = Map.of(
                    "quarkus.http.ssl.certificate.files",
                    lab.certificate.certificate().toString(),
                    "quarkus.http.ssl.certificate.key-files",
                    "lost.key");
            try (var eluate = EluateProcess.launch(home, settings, "serve", "--http-port=0", "--kafka-port=0")) {
                assertThat(eluate.awaitExit()).isOne();
                assertThat(eluate.output()).hasLineCount(1).contains("key-files: lost.key is missing");
            }
        }

        @Test
        void recomputeTrustsTheAuthorityThatItIsGiven() throws IOException {
            lab.as("gateway-1").send(glucose("recomputed", "J-2"));
            var command = new ArrayList<>(List.of(
                    "--instrument=recomputed",
                    "--method=gost-r-53766",
                    "--url=" + lab.https,
                    "--user=analyst-1",
                    "--password-file=" + file(Staff.PASSWORD)));

            assertThat(Recomputed.with(command.toArray(String[]::new)).err()).contains("is not trusted", "--ca-file");
            command.add("--ca-file=" + lab.certificate.certificate());
            assertThat(Recomputed.with(command.toArray(String[]::new)).status()).isZero();
        }
    }

    /** After each refusal the same gateway, set right, must deliver every run. */
    @Nested
    class AGateway {
        private final String url = "--url=" + lab.https;
        private final String trusting = "--ca-file=" + lab.certificate.certificate();

        @Test
        void overHttpsWithAPassword() throws IOException {
            String user = "--user=gateway-1";
            String password = "--password-file=" + file(Staff.PASSWORD);

            assertRefused("by-password", "is not trusted", url, user, password);
            assertRefused("by-password", "is not trusted", url, user, password, "--ca-file=" + stranger.certificate());
            assertRefused(
                    "by-password",
                    "matching localhost",
                    url.replace(Ports.LOOPBACK, "localhost"),
                    user,
                    password,
                    trusting);
            assertRefused(
                    "by-password",
                    "refuses the name or the password",
                    url,
                    trusting,
                    user,
                    "--password-file=" + file("wrong-e06b"));
            assertDelivers("by-password", url, trusting, user, password);
        }

        @Test
        void overHttpsWithAToken() throws Exception {
            Duration hour = Duration.ofHours(1);

            assertRefused("by-token", "wants a valid login", url, trusting);
            assertRefused("by-token", "refuses the token", url, trusting, token(new Tokens().issue("gateway", hour)));
            assertRefused(
                    "by-token", "refuses the token", url, trusting, token(lab.tokens.issue("gateway", hour.negated())));
            assertRefused("by-token", "needs the role gateway", url, trusting, token(lab.tokens.issue("viewer", hour)));
            assertDelivers("by-token", url, trusting, token(lab.tokens.issue("gateway", hour)));
        }

        @Test
        void toKafkaWithSaslOverTls() throws IOException {
            assertRefused("by-kafka", "ssl.truststore.location", kafka(SecuredBroker.PASSWORD, stranger));
            assertRefused("by-kafka", "Invalid username or password", kafka("wrong-e06b", lab.certificate));
            assertDelivers("by-kafka", kafka(SecuredBroker.PASSWORD, lab.certificate));
        }

        @Test
        void saysSoWhenItSpeaksHttpToTheHttpsPort() {
            URI plain = URI.create("http://" + lab.https.getAuthority());
            var destination = new HttpDestination(lab.client, plain, Optional::empty);

            assertThatThrownBy(() -> destination.send("{}".getBytes(UTF_8)))
                    .hasMessageContaining("must start with https://");
        }

        private String token(String token) throws IOException {
            return "--token-file=" + file(token);
        }

        private String kafka(String password, SelfSigned trusted) throws IOException {
            return "--kafka-properties="
                    + file(Joiner.on('\n')
                            .withKeyValueSeparator('=')
                            .join(lab.broker.clientSettings("", password, trusted)));
        }

        private void assertRefused(String instrument, String cause, String... flags) {
            Gatewayed refused = once(instrument, flags);

            assertThat(refused.status()).as(refused.err()).isEqualTo(2);
            assertThat(refused.err())
                    .contains(cause)
                    .doesNotContain("wrong-e06b", Staff.PASSWORD, SecuredBroker.PASSWORD, "eyJ");
            assertThat(refused.out()).isEmpty();
        }

        private void assertDelivers(String instrument, String... flags) {
            assertThat(once(instrument, flags).err()).contains("6 sent, 0 sent before, 0 not sent");
            await().atMost(PATIENCE).untilAsserted(() -> {
                Staff reader = lab.as("reviewer-1");
                assertThat(reader.get("results?instrument=" + instrument).toString())
                        .contains("30.40");
                assertThat(reader.get("audit?limit=1000").get("items"))
                        .as("runs stored")
                        .filteredOn(entry -> entry.has("runId")
                                && entry.path("instrument").asText().equals(instrument))
                        .hasSize(6);
            });
        }

        private Gatewayed once(String instrument, String... flags) {
            var all = new ArrayList<>(List.of(flags));
            all.addAll(List.of("--once", "--time-zone=Europe/Moscow", "--date-order=dmy"));
            all.addAll(List.of("--instrument=" + instrument, "--data-dir=" + folder.resolve(instrument)));
            return Gatewayed.of(Path.of("docs/examples/export"), all.toArray(String[]::new));
        }
    }

    @Test
    void aFailedCheckReachesTheLaboratorysWebhook() throws IOException {
        assumeTrue(monitoring.isPresent(), Monitoring.ABSENT);
        lab.as("gateway-1").send(glucose("watched", "J-3"));
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> monitoring
                        .get()
                        .query("eluate_line_in_control{instrument='watched'} unless on (instrument) ALERTS")
                        .equals(List.of(1.0)));

        Instant failedAt = Instant.now();
        lab.as("gateway-1").send(List.of("""
                {"runId": "failed-check", "instrument": "watched", "method": "gost-r-53766", "acquiredAt": "%s",
                 "role": "check", "level": 4, "peaks": [{"name": "glucose", "retentionMin": 8.14, "area": 1600}]}""".formatted(failedAt).getBytes(UTF_8)));

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(monitoring.get().told("laboratory"))
                        .filteredOn(alert ->
                                Instant.parse(alert.get("startsAt").asText()).isAfter(failedAt.minusSeconds(1)))
                        .extracting(alert -> alert.at("/annotations/summary").asText())
                        .contains("watched is out of control for gost-r-53766. See /api/v1/lines."));
        assertThat(monitoring.get().told("administrator"))
                .noneMatch(alert -> alert.get("labels").has("instrument"));
    }

    /** The manual's example, a calibration and a sample, as if injected in the last hour. */
    private static List<byte[]> glucose(String instrument, String sample) throws IOException {
        var runs = new ArrayList<byte[]>();
        Instant start = Instant.now().minus(Duration.ofHours(1));
        for (String line : Files.readAllLines(Path.of("docs/examples/glucose.jsonl"))) {
            ObjectNode run = (ObjectNode) Json.MAPPER.readTree(line.replace("J-1042", sample));
            run.put("instrument", instrument)
                    .put("acquiredAt", start.plusSeconds(300L * runs.size()).toString());
            runs.add(Json.bytes(run));
        }
        return runs;
    }

    private static Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, null, null), text + "\n");
    }
}
