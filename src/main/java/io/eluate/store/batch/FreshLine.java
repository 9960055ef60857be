package io.eluate.store.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.fact.Conformity;
import io.eluate.fact.Difference;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.intake.AcceptedInput;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.line.Evaluation;
import io.eluate.line.LineUpdate;
import io.eluate.method.Method;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.store.StoredLineHistory;
import io.eluate.store.batch.FactRows.Head;
import io.eluate.wording.FactWording;
import io.eluate.wording.Language;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A line that is evaluated from its first run on, in temporary tables that end with the transaction. It is fed as a
 * processor feeds a stored line, so it needs no more memory than a batch does.
 */
final class FreshLine {
    private static final String RUNS = "fresh_run";
    private static final String CHECKPOINTS = "fresh_memo";
    private static final int FACTS_AT_A_TIME = 200;

    /**
     * A fact that is stored, or has come of the fresh evaluation, or both.
     *
     * @param storedDigest absent unless a current fact is stored
     * @param digest absent unless the fresh evaluation has it; likewise {@code owner}
     * @param storedBody of a result or a conformity that differs
     * @param body its next revision, if it differs
     * @param acknowledged whether the stored revision of an alert that differs is
     */
    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    record Compared(
            String id,
            FactType type,
            Instant acquiredAt,
            @Nullable String storedDigest,
            @Nullable String digest,
            @Nullable String owner,
            byte @Nullable [] storedBody,
            byte @Nullable [] body,
            boolean acknowledged) {
        /** The id of the stored result that would read otherwise, or be judged otherwise. */
        Optional<String> revisedResult(Line line) {
            return Optional.ofNullable(storedBody)
                    .map(stored -> type == FactType.RESULT
                            ? id
                            : Json.read(stored, Conformity.class).resultId(line));
        }

        /** Empty if it stays as it is. */
        Optional<Difference> difference() {
            return Objects.equals(storedDigest, digest)
                    ? Optional.empty()
                    : Optional.of(Difference.between(storedDigest != null, digest != null));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    private record Fresh(Fact fact, String owner, String digest, byte @Nullable [] body) {}

    private final Sql sql;
    private final long lineId;
    private final Line line;
    private final Method method;
    private final FactWording wording;
    private final LineRows rows;
    private final FactRows stored;

    FreshLine(Sql sql, long lineId, Line line, Method method, Language language) {
        this.sql = sql;
        this.lineId = lineId;
        this.line = line;
        this.method = method;
        this.wording = new FactWording(method, line, language);
        this.rows = new LineRows(sql, any -> lineId, RUNS, CHECKPOINTS);
        this.stored = new FactRows(sql, Instant.EPOCH);
        createTables();
    }

    private void createTables() {
        sql.execute("CREATE TEMPORARY TABLE " + RUNS + " (LIKE run INCLUDING INDEXES) ON COMMIT DROP");
        sql.execute("CREATE TEMPORARY TABLE " + CHECKPOINTS + " (LIKE memo INCLUDING INDEXES) ON COMMIT DROP");
        sql.execute("""
                CREATE TEMPORARY TABLE fresh_fact (
                    id text COLLATE "C" PRIMARY KEY, type text NOT NULL, acquired_at timestamptz NOT NULL,
                    stored_digest text, stored_revision integer, digest text, owner text COLLATE "C", body bytea)
                ON COMMIT DROP""");
        // A definition-changed warning is its own owner. It tells of what happened, so no evaluation brings or
        // withdraws it.
        sql.execute("""
                INSERT INTO fresh_fact SELECT id, type, acquired_at, digest, revision FROM fact
                WHERE state = 'current' AND instrument = ? AND method = ? AND type <> 'rejection' AND owner <> id""", line.instrument(), line.method());
        sql.execute("CREATE INDEX ON fresh_fact (owner)");
        sql.execute("CREATE INDEX ON fresh_fact (acquired_at, id)");
    }

    /** Takes runs that count, each once. */
    void add(List<Run> runs) {
        List<Change> changes = runs.stream().map(run -> new Change(null, run)).toList();
        LineUpdate update = Evaluation.of(method, line, new StoredLineHistory(sql, lineId, RUNS, CHECKPOINTS), changes);
        rows.addRuns(Lists.transform(runs, run -> new AcceptedInput(run, new byte[0])), Instant.EPOCH);
        rows.writeCheckpoints(List.of(new EvaluatedLine(line, method, changes, update)));
        sql.execute(
                "UPDATE fresh_fact SET (digest, owner, body) = (NULL, NULL, NULL) WHERE owner = ANY (?::text[])",
                Sql.texts(update.facts().keySet(), owner -> FactRows.ownerKey(line, owner)));
        var facts = new LinkedHashMap<String, Fact>();
        var owners = new HashMap<String, String>();
        update.facts()
                .forEach((owner, owned) -> owned.stream().map(wording::fact).forEach(fact -> {
                    facts.put(fact.id(), fact);
                    owners.put(fact.id(), FactRows.ownerKey(line, owner));
                }));
        Map<String, Head> heads = Maps.uniqueIndex(stored.heads(facts.keySet(), Set.of()), Head::id);
        put(facts.values().stream()
                .map(fact -> fresh(fact, requireNonNull(owners.get(fact.id())), heads.get(fact.id())))
                .toList());
    }

    private static Fresh fresh(Fact fact, String owner, @Nullable Head head) {
        Fact.Draft draft = fact.draft();
        String digest = draft.digest();
        boolean same = head != null && head.current() && head.digest().equals(digest);
        return new Fresh(fact, owner, digest, same ? null : draft.issue(head == null ? 1 : head.revision() + 1));
    }

    private void put(List<Fresh> facts) {
        sql.execute(
                """
                INSERT INTO fresh_fact (id, type, acquired_at, digest, owner, body)
                SELECT * FROM unnest(?::text[], ?::text[], ?::timestamptz[], ?::text[], ?::text[], ?::bytea[])
                ON CONFLICT (id) DO UPDATE SET (acquired_at, digest, owner, body)
                    = (excluded.acquired_at, excluded.digest, excluded.owner, excluded.body)""",
                Sql.texts(facts, it -> it.fact().id()),
                Sql.texts(facts, it -> it.fact().content().type().code()),
                Sql.texts(
                        facts,
                        it -> Sql.time(
                                requireNonNull(it.fact().content().acquiredAt()).toInstant())),
                Sql.texts(facts, Fresh::digest),
                Sql.texts(facts, Fresh::owner),
                Sql.bytes(facts, Fresh::body));
    }

    /** Every fact of either side, a page at a time and newest first. */
    void compare(Consumer<List<Compared>> reader) {
        List<Compared> page = before(Instant.MAX, "");
        while (!page.isEmpty()) {
            reader.accept(page);
            Compared last = page.get(page.size() - 1);
            page = before(last.acquiredAt(), last.id());
        }
    }

    private List<Compared> before(Instant at, String id) {
        return sql.query(
                """
                SELECT *,
                    CASE WHEN type IN ('result', 'conformity') AND stored_digest IS DISTINCT FROM digest THEN (
                        SELECT body FROM fact_revision WHERE fact_id = id AND revision = stored_revision) END AS stored_body,
                    type = 'alert' AND stored_digest IS DISTINCT FROM digest AND EXISTS (
                        SELECT FROM acknowledgement WHERE fact_id = id AND revision = stored_revision OFFSET 0) AS acknowledged
                FROM fresh_fact
                WHERE (acquired_at, id) < (?::timestamptz, ?) AND coalesce(stored_digest, digest) IS NOT NULL
                ORDER BY acquired_at DESC, id DESC LIMIT %d""".formatted(FACTS_AT_A_TIME),
                row -> new Compared(
                        row.getString("id"),
                        Coded.parse(FactType.class, row.getString("type")).orElseThrow(),
                        Sql.instant(row, "acquired_at"),
                        row.getString("stored_digest"),
                        row.getString("digest"),
                        row.getString("owner"),
                        Sql.jsonIfAny(row, "stored_body"),
                        row.getBytes("body"),
                        row.getBoolean("acknowledged")),
                Sql.bound(at),
                id);
    }

    /** Puts its checkpoints in the place of the stored line's. */
    void keepCheckpoints() {
        sql.execute("DELETE FROM memo WHERE line_id = ?", lineId);
        sql.execute("INSERT INTO memo SELECT * FROM " + CHECKPOINTS);
    }
}
