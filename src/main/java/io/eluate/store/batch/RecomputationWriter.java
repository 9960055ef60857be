package io.eluate.store.batch;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.Published;
import io.eluate.fact.Recomputation;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.store.StoredRun;
import io.eluate.store.batch.FactRows.Head;
import io.eluate.store.batch.FactRows.NewHead;
import io.eluate.store.batch.FreshLine.Compared;
import io.eluate.store.batch.RunRereader.Reread;
import io.eluate.store.report.DoubtMarker;
import io.eluate.wording.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Stores what a recomputation finds, on a line that is locked. */
final class RecomputationWriter {
    private final Sql sql;
    private final DoubtMarker.LockedLine line;
    private final long lineId;
    private final Recomputation recomputation;
    private final Language language;
    private final FactRows facts;

    RecomputationWriter(Sql sql, DoubtMarker.LockedLine line, Recomputation recomputation, Language language) {
        this.sql = sql;
        this.line = line;
        this.lineId = line.id();
        this.recomputation = recomputation;
        this.language = language;
        this.facts = new FactRows(sql, recomputation.at(), addRecomputation());
    }

    private long addRecomputation() {
        sql.execute("UPDATE line SET definitions = ARRAY[?::text] WHERE id = ?", recomputation.definition(), lineId);
        return sql.query(
                        "INSERT INTO recomputation (line_id, at, analyst, reason, definition) VALUES (?, ?::timestamptz, ?, ?, ?) RETURNING id",
                        row -> row.getLong(1),
                        lineId,
                        Sql.time(recomputation.at()),
                        recomputation.analyst(),
                        recomputation.reason(),
                        recomputation.definition())
                .get(0);
    }

    /** A rejection is issued here, as it would be if the run came again. */
    void writeRuns(List<Reread> page) {
        replaceDecoded(page.stream().filter(Reread::differs).map(Reread::run).toList());
        new FactIssuer(facts, language)
                .reject(page.stream()
                        .flatMap(reread -> Stream.ofNullable(reread.rejection()))
                        .map(rejection -> new KeyedRejection(rejection, null))
                        .toList());
    }

    private void replaceDecoded(List<Run> runs) {
        if (runs.isEmpty()) {
            return;
        }
        Object ids = Sql.texts(runs, Run::runId);
        Object revisions = Sql.numbers(runs, Run::revision);
        sql.execute("""
                INSERT INTO earlier_decoding (replaced_at, run_id, line_id, revision, decoded)
                SELECT ?::timestamptz, stored.* FROM unnest(?::text[], ?::bigint[]) AS wanted (id, number), LATERAL (
                    SELECT run_id, line_id, revision, %s FROM run
                    WHERE run_id = id AND line_id = ? AND revision = number OFFSET 0) stored""".formatted(StoredRun.DECODED), Sql.time(recomputation.at()), ids, revisions, lineId);
        sql.execute(
                """
                UPDATE run SET (excluded, decoded) = (new.excluded, new.decoded)
                FROM unnest(?::text[], ?::bigint[], ?::boolean[], ?::bytea[]) AS new (run_id, revision, excluded, decoded)
                WHERE run.run_id = new.run_id AND line_id = ? AND run.revision = new.revision""",
                ids,
                revisions,
                Sql.flags(runs, run -> run.excluded() != null),
                Sql.bytes(runs, StoredRun::decoded),
                lineId);
    }

    /** It raises no definition-changed warning: the analyst has seen these differences, and each revision names the reason. */
    void writeFacts(List<Compared> page) {
        var heads = new ArrayList<NewHead>();
        var revisions = new ArrayList<IssuedRevision>();
        var unchanged = new HashMap<String, String>();
        var gone = new HashSet<String>();
        for (Compared compared : page) {
            byte[] body = compared.body();
            if (compared.owner() == null) {
                gone.add(compared.id());
            } else if (body == null) {
                unchanged.put(compared.id(), compared.owner());
            } else {
                Published<? extends Content> next =
                        Published.read(body, compared.type().content());
                Fact fact = Fact.of(next.line(), recomputation.definition(), next.content());
                heads.add(new NewHead(
                        fact, compared.owner(), requireNonNull(compared.digest()), next.revision(), body.length));
                revisions.add(IssuedRevision.of(
                        facts.revision(compared.type(), fact.id(), next.revision(), List.of(), null, body), fact));
            }
        }
        facts.putHeads(heads);
        facts.confirm(unchanged, recomputation.definition());
        revisions.addAll(withdraw(gone));
        facts.publish(revisions);
        var unused = new DoubtMarker(sql, recomputation.at(), language, any -> line).mark(revisions);
    }

    private List<IssuedRevision> withdraw(Set<String> ids) {
        List<Head> heads = facts.heads(ids, Set.of());
        Map<String, byte[]> published = facts.withdraw(heads);
        return heads.stream()
                .map(head -> facts.withdrawal(
                        head, requireNonNull(published.get(head.id())), List.of(), recomputation.definition()))
                .toList();
    }
}
