package io.eluate.store.batch;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.json.Json;
import io.eluate.line.Evaluation;
import io.eluate.line.LineUpdate;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.store.Sql;
import io.eluate.store.StoredLineHistory;
import io.eluate.store.Transactions;
import io.eluate.store.report.ReportRows;
import io.eluate.wording.FactWording;
import io.eluate.wording.Language;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what a revision of a run would do to its line, as a batch would, but stores nothing and takes no lock. */
@Singleton
public final class RevisionPreviewer {
    /** A standard can bear on thousands of results. */
    private static final int MOST_LISTED = 50;

    private static final List<FactType> SHOWN = List.of(FactType.CALIBRATION, FactType.CHECK, FactType.RESULT);

    /** A fact that would appear has no {@code before}, and one that would be withdrawn no {@code after}. */
    public record Revised(
            @Nullable Content before, @Nullable Content after) {}

    /**
     * The calibrations, checks and results that would change, in that order.
     *
     * @param releasedReports how many hold one of those results
     */
    public record Preview(List<Revised> facts, int unlisted, int releasedReports) {}

    private record Differing(
            String id,
            FactType type,
            FactRows.@Nullable Head stored,
            @Nullable Content next) {}

    private final Transactions transactions;
    private final MethodCatalog catalog;
    private final Clock clock;
    private final Language language;

    RevisionPreviewer(Transactions transactions, MethodCatalog catalog, Clock clock, Language language) {
        this.transactions = transactions;
        this.catalog = catalog;
        this.clock = clock;
        this.language = language;
    }

    /** Of a run that is stored. */
    public Preview of(Change change) {
        return transactions.callOnSnapshot(sql -> {
            List<Differing> differing = differing(sql, change);
            var bodies = new FactWriter(sql, clock.instant(), language);
            List<Revised> listed = differing.stream()
                    .limit(MOST_LISTED)
                    .map(it -> new Revised(
                            it.stored() == null
                                    ? null
                                    : Json.read(
                                            bodies.body(it.id(), it.stored().revision()),
                                            it.type().content()),
                            it.next()))
                    .toList();
            Set<String> ids = differing.stream().map(Differing::id).collect(toSet());
            return new Preview(
                    listed,
                    differing.size() - listed.size(),
                    ReportRows.releasedWith(sql, ids).size());
        });
    }

    private List<Differing> differing(Sql sql, Change change) {
        Line line = change.after().line();
        Method method = catalog.methodFor(line);
        var history = new StoredLineHistory(sql, LineRows.idOf(sql, line).orElseThrow());
        LineUpdate update = Evaluation.of(method, line, history, List.of(change));
        var wording = new FactWording(method, line, language);
        var facts = new LinkedHashMap<String, Fact>();
        update.facts().values().stream()
                .flatMap(List::stream)
                .map(wording::fact)
                .forEach(fact -> facts.put(fact.id(), fact));
        Set<String> owners = update.facts().keySet().stream()
                .map(owner -> FactRows.ownerKey(line, owner))
                .collect(toSet());
        Map<String, FactRows.Head> heads = new FactRows(sql, clock.instant())
                .heads(facts.keySet(), owners).stream()
                        .filter(FactRows.Head::current)
                        .collect(toMap(FactRows.Head::id, head -> head));
        var differing = new ArrayList<Differing>();
        facts.forEach((id, fact) -> {
            FactRows.Head head = heads.remove(id);
            if (head == null || !head.digest().equals(fact.draft().digest())) {
                differing.add(new Differing(id, fact.content().type(), head, fact.content()));
            }
        });
        heads.forEach((id, head) -> differing.add(new Differing(id, head.type(), head, null)));
        return differing.stream()
                .filter(it -> SHOWN.contains(it.type()))
                .sorted(comparingInt(it -> SHOWN.indexOf(it.type())))
                .toList();
    }
}
