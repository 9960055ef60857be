package io.eluate.store.batch;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import io.eluate.fact.Conformity;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.line.ConformityFacts;
import io.eluate.method.Method;
import io.eluate.store.Sql;
import io.eluate.wording.FactWording;
import io.eluate.wording.Language;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Issues, within a transaction that holds the locks they need, the facts that come of a report and not of a run. */
public final class FactWriter {
    private final Sql sql;
    private final FactRows rows;
    private final FactIssuer issuer;
    private final Language language;

    public FactWriter(Sql sql, Instant now, Language language) {
        this.sql = sql;
        this.rows = new FactRows(sql, now);
        this.issuer = new FactIssuer(rows, language);
        this.language = language;
    }

    public List<IssuedRevision> issued() {
        return issuer.issued();
    }

    public Language language() {
        return language;
    }

    /** The newest revision of each of these facts, by id. */
    public Map<String, Integer> revisions(Set<String> ids) {
        return rows.heads(ids, Set.of()).stream().collect(toMap(FactRows.Head::id, FactRows.Head::revision));
    }

    public byte[] body(String id, int revision) {
        return sql.query(
                        "SELECT body FROM fact_revision WHERE fact_id = ? AND revision = ?",
                        row -> Sql.json(row, "body"),
                        id,
                        revision)
                .get(0);
    }

    /** The fact owns itself, so no evaluation withdraws it. */
    public void issueAlone(Fact fact) {
        issuer.replace(fact.id(), List.of(fact), Set.of());
    }

    public void withdrawAlone(String id) {
        issuer.replace(id, List.of(), Set.of(id));
    }

    /** Brings a current result's conformity, and its alerts, under the specifications that the method has today. */
    public void judgeAgain(Published<Result> result, Method method) {
        String owner = rows.heads(Set.of(result.id()), Set.of()).get(0).owner();
        List<Conformity> stored = rows.heads(Set.of(), Set.of(owner)).stream()
                .filter(head -> head.type() == FactType.CONFORMITY)
                .map(head -> Json.read(body(head.id(), head.revision()), Conformity.class))
                .toList();
        var wording = new FactWording(method, result.line(), language);
        issuer.replace(
                owner,
                Lists.transform(ConformityFacts.of(method.conformities(result.content())), wording::fact),
                ConformityFacts.of(stored).stream()
                        .map(it -> wording.fact(it).id())
                        .collect(toSet()));
    }

    /** Keeps and queues one state of a report, which is published as a fact's revision is. */
    public void publishReport(String id, int revision, byte[] body) {
        rows.putReportHead(id, revision, body.length);
        issuer.publish(List.of(new IssuedRevision(
                rows.revision(FactType.REPORT, id, revision, List.of(), null, body),
                null,
                Fact.State.CURRENT,
                null,
                List.of())));
    }
}
