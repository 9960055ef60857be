package io.eluate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.TopicReader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The default limits, in a 512 MB heap that the built-in broker shares. */
@WholeSuiteOnly
class LimitsIT {
    private static final int LARGEST = 16 << 20;

    private static EluateProcess eluate;
    private static TopicReader topics;

    @BeforeAll
    static void start(@TempDir Path folder) {
        eluate = EluateProcess.serveInHeap(512, folder.resolve("data"), Map.of());
        topics = new TopicReader(eluate.bootstrapServers(), "eluate.");
    }

    @AfterAll
    static void stop() {
        try (EluateProcess stopped = eluate) {
            topics.close();
            assertThat(stopped.output()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void aValidRunOfTheLargestSizePassesByTopicAndByHttp() throws Exception {
        topics.send(null, List.of(ofSize("large", "by-topic", LARGEST)));
        assertThat(eluate.post("/api/v1/runs", ofSize("large", "by-http", LARGEST))
                        .statusCode())
                .isEqualTo(202);
        topics.awaitProcessed();

        assertThat(list("results?instrument=large").findValuesAsText("sample"))
                .containsExactlyInAnyOrder("by-topic", "by-http");
        assertThat(list("rejections?instrument=large")).isEmpty();
    }

    @Test
    void whatIsPastALimitIsRefusedByTheLimitsNameAndTheNextRunGoesOn() throws Exception {
        String deep = "[".repeat(1_000_000) + "]".repeat(1_000_000);
        Map<String, byte[]> past = Map.of(
                "record-bytes", ofSize("past", "bytes", LARGEST + 1),
                "depth",
                        new String(Samples.run("past", "depth", Map.of("x", "DEEP")), UTF_8)
                                .replace("\"DEEP\"", deep)
                                .getBytes(UTF_8),
                "peaks", Samples.run("past", "peaks", Map.of("peaks", Collections.nCopies(500_000, Map.of("area", 1)))),
                "id-length", Samples.run("past", "id", Map.of("sample", "s".repeat(201))),
                "ahead",
                        Samples.run(
                                "past",
                                "ahead",
                                Map.of(
                                        "acquiredAt",
                                        Instant.now().plus(Duration.ofDays(2)).toString())));
        byte[] manyValues = Samples.run("past", "values", Map.of("x", Collections.nCopies(5_000_000, Map.of())));
        topics.send(null, List.copyOf(past.values()));
        topics.send(null, List.of(manyValues, Samples.run("past", "next", Map.of())));
        topics.awaitProcessed();

        assertThat(list("results?instrument=past").findValuesAsText("sample")).containsExactly("next");
        Patience.awaiting("six rejections")
                .untilAsserted(() -> assertThat(problems()).hasSize(past.size() + 1));
        Map<String, String> problems = problems();
        past.forEach((limit, run) -> assertThat(problems.get(sha256(run))).contains("eluate.limits." + limit));
        assertThat(problems.get(sha256(manyValues))).contains("eluate.limits.record-bytes");
    }

    /** By the digest of the input. */
    private static Map<String, String> problems() {
        return topics.records().stream()
                .filter(record -> record.topic().equals("eluate.rejected"))
                .map(record -> Json.read(record.value(), Said.class))
                .collect(toMap(Said::sha256, said -> said.problems().toString(), (first, again) -> first));
    }

    record Said(String sha256, List<Problem> problems) {}

    private static String sha256(byte[] run) {
        return Hashing.sha256().hashBytes(run).toString();
    }

    private static byte[] ofSize(String instrument, String id, int bytes) {
        int bare = Samples.run(instrument, id, Map.of("notes", "")).length;
        return Samples.run(instrument, id, Map.of("notes", "n".repeat(bytes - bare)));
    }

    private static JsonNode list(String query) throws Exception {
        return Json.MAPPER.readTree(eluate.get("/api/v1/" + query).body()).get("items");
    }
}
