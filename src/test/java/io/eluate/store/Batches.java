package io.eluate.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ArrivedRevisions;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.json.Json;
import io.eluate.line.Evaluation;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.run.Line;
import io.eluate.store.batch.BatchWriter;
import io.eluate.store.batch.EvaluatedLine;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.store.batch.RecomputationOutcome;
import io.eluate.store.batch.Recomputer;
import io.eluate.store.batch.SentRun;
import io.eluate.wording.Language;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Takes runs into a real database as a processor does, with no broker. */
public record Batches(Transactions transactions) {
    static final Actor ANALYST = new Actor("analyst-1", Via.API, true);

    static FluentConfiguration flyway(Map<String, String> settings) {
        return Flyway.configure()
                .dataSource(
                        settings.get("quarkus.datasource.jdbc.url"),
                        settings.get("quarkus.datasource.username"),
                        settings.get("quarkus.datasource.password"));
    }

    static Transactions migrated(Map<String, String> settings) {
        var flyway = flyway(settings);
        flyway.load().migrate();
        return new Transactions(flyway.getDataSource(), () -> Duration.ofSeconds(30));
    }

    @CanIgnoreReturnValue
    public List<IssuedRevision> receive(MethodCatalog catalog, List<byte[]> runs) {
        return receive(catalog, Clock.systemUTC(), runs);
    }

    /** The clock says which runs lie in the future. */
    @CanIgnoreReturnValue
    public List<IssuedRevision> receive(MethodCatalog catalog, Clock clock, List<byte[]> runs) {
        var intake = new Intake(catalog, InputLimits.DEFAULT, clock);
        Map<Line, List<AcceptedInput>> lines = runs.stream()
                .map(run -> (AcceptedInput) intake.read(run))
                .collect(groupingBy(run -> run.run().line()));
        return new BatchWriter(transactions, Clock.systemUTC(), Language.EN).withLines(lines.keySet(), batch -> {
            var fresh = new ArrayList<SentRun>();
            var evaluated = new ArrayList<EvaluatedLine>();
            lines.forEach((line, arriving) -> {
                ArrivedRevisions admission = ArrivedRevisions.of(
                        batch.revisionsOf(Lists.transform(arriving, AcceptedInput::run)), arriving, intake);
                Method method = catalog.methodFor(line);
                admission.admitted().forEach(revision -> fresh.add(new SentRun(revision, Actor.KAFKA)));
                evaluated.add(new EvaluatedLine(
                        line,
                        method,
                        admission.changes(),
                        Evaluation.of(method, line, batch.history(line), admission.changes())));
            });
            return batch.write(fresh, evaluated, List.of());
        });
    }

    /** Previews, and applies what that showed. Returns the preview. */
    public RecomputationOutcome recompute(MethodCatalog catalog, Line line) {
        RecomputationOutcome seen =
                RecordedPreview.of(recomputer(catalog), line).outcome();
        assertThat(recomputer(catalog).apply(line, seen.digest(), ANALYST, "a new edition"))
                .map(Recomputer.Applied::outcome)
                .contains(seen);
        return seen;
    }

    Recomputer recomputer(MethodCatalog catalog) {
        Clock clock = Clock.systemUTC();
        return new Recomputer(
                transactions, catalog, new Intake(catalog, InputLimits.DEFAULT, clock), clock, Language.EN);
    }

    /** The current facts that come of runs, with their revisions set to 0. */
    List<JsonNode> stored() {
        return transactions.call(sql -> sql.query(
                "SELECT body FROM fact JOIN fact_revision issued ON fact_id = id AND issued.revision = fact.revision WHERE state = 'current' AND type <> 'report'",
                row -> Json.read(Sql.json(row, "body"), ObjectNode.class).put("revision", 0)));
    }

    /** What {@code evaluate} makes of these runs, in the same form. */
    static List<JsonNode> evaluated(List<byte[]> runs) {
        return evaluated(MethodCatalog.builtIn(), runs);
    }

    static List<JsonNode> evaluated(MethodCatalog catalog, List<byte[]> runs) {
        return Lists.transform(
                OfflineEvaluation.factsOf(catalog, runs),
                fact -> Json.read(fact.draft().issue(0), JsonNode.class));
    }

    /** By id and without the definition, since a fact that does not change keeps the hash that it was issued with. */
    static Map<String, JsonNode> contents(List<JsonNode> facts) {
        return facts.stream()
                .collect(toMap(fact -> fact.get("id").asText(), fact -> ((ObjectNode) fact).without("definition")));
    }
}
