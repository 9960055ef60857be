package io.eluate.store.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Result;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.run.RunKey;
import io.eluate.store.Compression;
import io.eluate.store.SearchWords;
import io.eluate.store.Sql;
import io.eluate.store.outbox.OutgoingRevision;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements on facts' heads and revisions. */
final class FactRows {
    /** Longer than any id that is worth filtering by, and short enough for an index in any script. */
    private static final int LONGEST_INDEXED = 600;

    record Head(
            String id,
            FactType type,
            String owner,
            String digest,
            int revision,
            boolean current,
            @Nullable String sample,
            @Nullable String definition) {
        Head superseded() {
            return new Head(id, type, owner, digest, revision, false, sample, definition);
        }
    }

    /** A current fact's new head. */
    record NewHead(Fact fact, @Nullable String owner, String digest, int revision, int size) {}

    private static final String INSERT_HEADS = """
            INSERT INTO fact (state, id, type, owner, digest, revision, instrument, method, sample, acquired_at, size, definition,
                readiness, words)
            SELECT 'current', * FROM unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::bigint[], ?::text[],
                ?::text[], ?::text[], ?::timestamptz[], ?::bigint[], ?::text[], ?::text[], ?::text[])
            ORDER BY 2
            """;

    private final Sql sql;
    private final Instant now;
    private final @Nullable Long recomputation;

    FactRows(Sql sql, Instant now) {
        this(sql, now, null);
    }

    /** {@code recomputation} is the id of the one that brings the revisions. */
    FactRows(Sql sql, Instant now, @Nullable Long recomputation) {
        this.recomputation = recomputation;
        this.sql = sql;
        this.now = Sql.storable(now);
    }

    /** What stands in the table for one of evaluation's owners. */
    static String ownerKey(Line line, String owner) {
        return Json.digest(List.of(line, owner));
    }

    /** The heads with these ids, and the current ones of these owners. */
    List<Head> heads(Set<String> ids, Set<String> owners) {
        return sql.query(
                """
                SELECT id, type, owner, digest, revision, state, sample, definition FROM (
                    SELECT head.* FROM unnest(?::text[]) wanted, LATERAL (SELECT * FROM fact WHERE id = wanted OFFSET 0) head
                    UNION
                    SELECT head.* FROM unnest(?::text[]) wanted, LATERAL (
                        SELECT * FROM fact WHERE owner = wanted OFFSET 0) head WHERE state = 'current') heads""",
                row -> new Head(
                        row.getString("id"),
                        Coded.parse(FactType.class, row.getString("type")).orElseThrow(),
                        row.getString("owner"),
                        row.getString("digest"),
                        row.getInt("revision"),
                        Fact.State.CURRENT.code().equals(row.getString("state")),
                        row.getString("sample"),
                        row.getString("definition")),
                Sql.texts(ids),
                Sql.texts(owners));
    }

    /** A first revision is of a fact that its line, which is locked, does not have. So it needs no costly upsert. */
    void putHeads(List<NewHead> entries) {
        writeHeads(entries.stream().filter(head -> head.revision() == 1).toList(), "");
        writeHeads(entries.stream().filter(head -> head.revision() > 1).toList(), """
                ON CONFLICT (id) DO UPDATE
                SET (state, owner, digest, revision, sample, acquired_at, size, definition, readiness, words) = (
                    excluded.state, excluded.owner, excluded.digest, excluded.revision, excluded.sample, excluded.acquired_at,
                    excluded.size, excluded.definition, excluded.readiness, excluded.words)""");
    }

    /** Leaves alone those that are there, and returns the ids of the others. */
    Set<String> addHeads(List<NewHead> entries) {
        return entries.isEmpty()
                ? Set.of()
                : Set.copyOf(sql.query(
                        INSERT_HEADS + "ON CONFLICT (id) DO NOTHING RETURNING id",
                        row -> row.getString(1),
                        columns(entries)));
    }

    private void writeHeads(List<NewHead> entries, String onConflict) {
        if (!entries.isEmpty()) {
            sql.execute(INSERT_HEADS + onConflict, columns(entries));
        }
    }

    private Object[] columns(List<NewHead> entries) {
        List<Fact> facts = entries.stream().map(NewHead::fact).toList();
        return new Object[] {
            Sql.texts(facts, Fact::id),
            Sql.texts(facts, fact -> fact.content().type().code()),
            Sql.texts(entries, NewHead::owner),
            Sql.texts(entries, NewHead::digest),
            Sql.numbers(entries, NewHead::revision),
            Sql.texts(facts, fact -> indexable(fact, fact.instrument())),
            Sql.texts(facts, fact -> indexable(fact, fact.method())),
            Sql.texts(facts, fact -> indexable(fact, fact.content().sample())),
            Sql.texts(facts, this::date),
            Sql.numbers(entries, NewHead::size),
            Sql.texts(facts, Fact::definition),
            Sql.texts(
                    facts,
                    fact -> fact.content() instanceof Result it ? it.readiness().code() : null),
            Sql.texts(facts, fact -> fact.content() instanceof Result it ? SearchWords.of(it) : null)
        };
    }

    /** A report owns itself, and is on no line. */
    void putReportHead(String id, int revision, int size) {
        sql.execute("""
                INSERT INTO fact (id, type, owner, digest, revision, state, acquired_at, size)
                VALUES (?, 'report', ?, '', ?, 'current', ?::timestamptz, ?)
                ON CONFLICT (id) DO UPDATE SET (revision, size) = (excluded.revision, excluded.size)""", id, id, revision, Sql.time(now), size);
    }

    /** Passes unchanged facts, by id, to their new owners. */
    void move(Map<String, String> owners) {
        if (!owners.isEmpty()) {
            sql.execute(
                    "UPDATE fact SET owner = new.owner FROM unnest(?::text[], ?::text[]) AS new (id, owner) WHERE fact.id = new.id",
                    Sql.texts(owners.keySet()),
                    Sql.texts(owners.values()));
        }
    }

    /** Notes that unchanged facts, given by id with their owners, hold under this definition too. */
    void confirm(Map<String, String> owners, String definition) {
        if (!owners.isEmpty()) {
            sql.execute("""
                    UPDATE fact SET (owner, definition) = (new.owner, ?) FROM unnest(?::text[], ?::text[]) AS new (id, owner)
                    WHERE fact.id = new.id AND (fact.owner, fact.definition) IS DISTINCT FROM (new.owner, ?)""", definition, Sql.texts(owners.keySet()), Sql.texts(owners.values()), definition);
        }
    }

    /** Marks the heads withdrawn, one revision on, and returns what each last published, by id. */
    Map<String, byte[]> withdraw(List<Head> heads) {
        if (heads.isEmpty()) {
            return Map.of();
        }
        return ImmutableMap.copyOf(
                sql.query("""
                UPDATE fact SET state = 'withdrawn', revision = fact.revision + 1 FROM fact_revision last
                WHERE id = ANY (?::text[]) AND last.fact_id = id AND last.revision = fact.revision
                RETURNING id, last.body""", row -> Map.entry(row.getString(1), Sql.json(row, "body")), Sql.texts(heads, Head::id)));
    }

    /** The revision that follows what a withdrawn head last published. */
    IssuedRevision withdrawal(Head head, byte[] published, List<RunKey> causes, String definition) {
        int number = head.revision() + 1;
        return IssuedRevision.withdrawal(
                revision(head.type(), head.id(), number, causes, null, Fact.withdraw(published, number)), definition);
    }

    /** Dated as it will be read back. */
    OutgoingRevision revision(
            FactType type, String id, int number, List<RunKey> causes, byte @Nullable [] inputKey, byte[] body) {
        return new OutgoingRevision(type, id, number, now, new String(Json.bytes(causes), UTF_8), inputKey, body);
    }

    /** Keeps the revisions and queues them in the outbox. */
    void publish(List<IssuedRevision> issued) {
        List<OutgoingRevision> revisions = Lists.transform(issued, IssuedRevision::outgoing);
        if (revisions.isEmpty()) {
            return;
        }
        sql.execute(
                """
                WITH kept AS (
                    INSERT INTO fact_revision (issued_at, recomputation, fact_id, revision, definition, cause, input_key, body, size)
                    SELECT ?::timestamptz, nullif(?, 0), *
                    FROM unnest(?::text[], ?::bigint[], ?::text[], ?::text[], ?::bytea[], ?::bytea[], ?::bigint[])
                    RETURNING fact_id, revision)
                INSERT INTO outbox (fact_id, revision) SELECT * FROM kept""",
                Sql.time(now),
                requireNonNullElse(recomputation, 0L),
                Sql.texts(revisions, OutgoingRevision::id),
                Sql.numbers(revisions, OutgoingRevision::number),
                Sql.texts(issued, IssuedRevision::definition),
                Sql.texts(revisions, OutgoingRevision::cause),
                Sql.bytes(revisions, OutgoingRevision::inputKey),
                Sql.bytes(revisions, revision -> Compression.compress(revision.body())),
                Sql.numbers(revisions, revision -> revision.body().length));
    }

    private String date(Fact fact) {
        OffsetDateTime acquiredAt = fact.content().acquiredAt();
        return Sql.time(acquiredAt == null ? now : acquiredAt.toInstant());
    }

    /** A rejection must be storable whatever its input held. Its body still has the name that is left out here. */
    private static @Nullable String indexable(Fact fact, @Nullable String name) {
        boolean unfit = name != null && (name.length() > LONGEST_INDEXED || name.indexOf(0) >= 0);
        return unfit && fact.content().type() == FactType.REJECTION ? null : name;
    }
}
