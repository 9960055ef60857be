package io.eluate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.testing.TopicReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What every scenario ends on: the topics and the database hold the facts of an undisturbed evaluation. */
final class Audit {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();

    private Audit() {}

    /**
     * Returns the figures, in words.
     *
     * @param poisoned the ids of the only runs that the service may reject though the evaluation doesn't
     */
    static String of(Installation installation, String... poisoned) throws Exception {
        List<byte[]> runs = installation.feed().drain();
        Tables tables = installation.tables();
        List<String> published;
        try (TopicReader topics = installation.topics()) {
            topics.awaitProcessed();
            Patience.awaiting("an empty outbox").until(() -> tables.count("outbox") == 0);
            published = topics.records().stream()
                    .map(record -> new String(record.value(), UTF_8))
                    .toList();
        }
        Map<String, ObjectNode> stored = lastOfEach(tables.facts());
        assertSame("the topics and the database", lastOfEach(published), stored);
        List<String> revisions = published.stream()
                .distinct()
                .map(Audit::tree)
                .map(fact -> fact.get("id") + "-" + fact.get("revision"))
                .toList();
        assertThat(revisions).as("one content for each revision").doesNotHaveDuplicates();
        assertThat((long) revisions.size()).as("revisions published").isEqualTo(tables.count("fact_revision"));

        Map<String, ObjectNode> expected = lastOfEach(OfflineEvaluation.factsOf(CATALOG, runs).stream()
                .map(fact -> new String(fact.draft().issue(1), UTF_8))
                .toList());
        assertThat(expected).isNotEmpty();
        stored.values().removeIf(fact -> fact.get("state").asText().equals("withdrawn"));
        List<ObjectNode> rejected = stored.values().stream()
                .filter(fact -> fact.get("type").asText().equals("rejection")
                        && !expected.containsKey(fact.get("id").asText()))
                .toList();
        assertThat(rejected).extracting(fact -> fact.path("runId").asText()).containsExactlyInAnyOrder(poisoned);
        stored.values().removeAll(rejected);
        Iterables.concat(stored.values(), expected.values()).forEach(fact -> fact.remove("revision"));
        assertSame("the database and the evaluation", stored, expected);
        return "%d runs, %d facts, %d records delivered again"
                .formatted(runs.size(), stored.size(), published.size() - revisions.size());
    }

    private static void assertSame(String what, Map<String, ObjectNode> left, Map<String, ObjectNode> right) {
        assertThat(Ascii.truncate(Maps.difference(left, right).toString(), 6000, "…"))
                .as(what)
                .isEqualTo("equal");
    }

    private static Map<String, ObjectNode> lastOfEach(List<String> facts) {
        return facts.stream()
                .map(Audit::tree)
                .collect(toMap(fact -> fact.get("id").asText(), fact -> fact, (earlier, later) -> later, HashMap::new));
    }

    private static ObjectNode tree(String json) {
        return Json.read(json.getBytes(UTF_8), ObjectNode.class);
    }
}
