package io.eluate.store;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.intake.Admission;
import io.eluate.intake.Intake;
import io.eluate.intake.Received;
import io.eluate.intake.Replay;
import io.eluate.json.Json;
import io.eluate.line.Evaluation;
import io.eluate.method.Method;
import io.eluate.method.catalog.Catalog;
import io.eluate.run.Line;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes runs into a real database as a processor does, with no broker. */
record Batches(Transactions transactions) {
    private static final Intake INTAKE =
            new Intake(Catalog.builtIn(), io.eluate.intake.Limits.DEFAULT, Clock.systemUTC());

    @CanIgnoreReturnValue
    List<Issued> receive(Catalog catalog, List<byte[]> runs) {
        Map<Line, List<Received>> lines = runs.stream()
                .map(run -> (Received) INTAKE.read(run))
                .collect(groupingBy(run -> run.run().line()));
        return new Ledger(transactions, Clock.systemUTC()).withLines(lines.keySet(), batch -> {
            var fresh = new ArrayList<Received>();
            var evaluated = new ArrayList<Evaluated>();
            lines.forEach((line, arriving) -> {
                Admission admission =
                        Admission.of(batch.revisionsOf(Lists.transform(arriving, Received::run)), arriving);
                Method method = catalog.methodFor(line);
                fresh.addAll(admission.fresh());
                evaluated.add(new Evaluated(
                        line,
                        method,
                        admission.changes(),
                        Evaluation.of(method, line, batch.archive(line), admission.changes())));
            });
            return batch.write(fresh, evaluated, List.of());
        });
    }

    /** The current facts, with their revisions set to 0. */
    List<JsonNode> stored() {
        return transactions.call(sql -> sql.query(
                "SELECT body FROM fact JOIN fact_revision issued ON fact_id = id AND issued.revision = fact.revision WHERE state = 'current'",
                row -> Json.read(row.getBytes(1), ObjectNode.class).put("revision", 0)));
    }

    /** What {@code evaluate} makes of these runs, in the same form. */
    static List<JsonNode> evaluated(List<byte[]> runs) {
        return Lists.transform(
                Replay.factsOf(Catalog.builtIn(), runs),
                fact -> Json.read(fact.draft().issue(0), JsonNode.class));
    }
}
