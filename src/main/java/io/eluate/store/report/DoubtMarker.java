package io.eluate.store.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.FieldChange;
import io.eluate.fact.Alert;
import io.eluate.fact.Conformity;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.method.Finding;
import io.eluate.method.Method;
import io.eluate.method.specification.SampleLabel;
import io.eluate.release.ConformityStatement;
import io.eluate.release.Report;
import io.eluate.release.ReportChanges;
import io.eluate.release.ReportState;
import io.eluate.release.ReportedResult;
import io.eluate.run.Line;
import io.eluate.store.Sql;
import io.eluate.store.audit.AuditChains;
import io.eluate.store.batch.FactWriter;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.store.outbox.OutgoingRevision;
import io.eluate.wording.FindingWording;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts in doubt the released reports whose facts a transaction has just revised. That transaction holds the facts' lines, as a
 * release does, so one of the two always sees the other.
 */
public final class DoubtMarker {
    /** The definition that a locked line is evaluated under, and its id, which is its chain of the trail. */
    public record LockedLine(long id, Method method) {}

    private record Doubt(ReportedResult result, Result released, List<FieldChange> changes) {}

    private final Sql sql;
    private final Instant now;
    private final FactWriter facts;
    private final ReportRows reports;
    private final Function<Line, LockedLine> lines;

    public DoubtMarker(Sql sql, Instant now, Language language, Function<Line, LockedLine> lines) {
        this.sql = sql;
        this.now = now;
        this.facts = new FactWriter(sql, now, language);
        this.reports = new ReportRows(sql, facts);
        this.lines = lines;
    }

    /** Returns the revisions that it has issued in turn. */
    public List<IssuedRevision> mark(List<IssuedRevision> issued) {
        var results = new HashMap<String, OutgoingRevision>();
        ListMultimap<String, Published<Conformity>> conformities = ArrayListMultimap.create();
        for (OutgoingRevision revision : Lists.transform(issued, IssuedRevision::outgoing)) {
            if (revision.type() == FactType.RESULT && revision.number() > 1) {
                results.put(revision.id(), revision);
            } else if (revision.type() == FactType.CONFORMITY) {
                Published<Conformity> fact = Published.read(revision.body(), Conformity.class);
                conformities.put(fact.content().resultId(fact.line()), fact);
            }
        }
        Set<String> revised = Sets.union(results.keySet(), conformities.keySet());
        if (revised.isEmpty()) {
            return List.of();
        }
        for (Report report : reports.lock(ReportRows.releasedWith(sql, revised))) {
            List<Doubt> doubts = report.submission().contents().stream()
                    .filter(result -> report.state() == ReportState.RELEASED && revised.contains(result.id()))
                    .map(result -> compare(report, result, results.get(result.id()), conformities.get(result.id())))
                    .filter(doubt -> !doubt.changes().isEmpty())
                    .toList();
            if (!doubts.isEmpty()) {
                putInDoubt(report, doubts);
            }
        }
        return facts.issued();
    }

    private Doubt compare(
            Report report,
            ReportedResult fixed,
            @Nullable OutgoingRevision revised,
            List<Published<Conformity>> conformities) {
        var compare = new ReportChanges(report.submission().language());
        Result released = Json.read(facts.body(fixed.id(), fixed.revision()), Result.class);
        var changes = new ArrayList<FieldChange>();
        boolean relabelled = false;
        if (revised != null) {
            Published<Result> fact = Published.read(revised.body(), Result.class);
            var method = new MethodWording(
                    compare.words(), lines.apply(fixed.line()).method().definition());
            changes.addAll(compare.inResult(
                    new ReportChanges.Stated(released, method), fact.withdrawn() ? null : fact.content()));
            relabelled = !SampleLabel.chooseAlike(released, fact.content());
        }
        for (Published<Conformity> fact : conformities) {
            String specification = fact.content().specification();
            ConformityStatement stated = report.submission().conformity().stream()
                    .filter(statement -> statement.specification().equals(specification))
                    .findFirst()
                    .orElse(null);
            // A specification that the laboratory has added since says nothing against the report.
            if (stated != null || relabelled) {
                changes.addAll(compare.inConformity(
                        fixed.id(), specification, stated, fact.withdrawn() ? null : fact.content()));
            }
        }
        return new Doubt(fixed, released, changes);
    }

    private void putInDoubt(Report report, List<Doubt> doubts) {
        Doubt first = doubts.get(0);
        Line line = first.result().line();
        LockedLine locked = lines.apply(line);
        AuditEntry entry = reports.write(report.inDoubt(
                doubts.stream().flatMap(doubt -> doubt.changes().stream()).toList(), now));
        new AuditChains(sql).append(ImmutableListMultimap.of(locked.id(), entry));
        Result result = first.released();
        Finding finding = Finding.about(
                        Rule.REPORT_IN_DOUBT,
                        new Finding.About(report.id(), null, null, result.sample(), result.acquiredAt()))
                .action();
        Alert alert = new FindingWording(locked.method().definition(), facts.language())
                .reportInDoubt(finding, requireNonNull(report.number()));
        facts.issueAlone(Fact.of(line, locked.method().hash(), alert));
    }

    /** The id that the report's alert has, if it was raised on this line. */
    static String alertId(Report report, Line line) {
        return Fact.idOf(line, FactType.ALERT, List.of(Rule.REPORT_IN_DOUBT.code(), report.id(), "", ""));
    }
}
