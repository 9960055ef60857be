package io.eluate.release;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.eluate.fact.Flag;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import io.eluate.fact.ResultEntry;
import io.eluate.method.specification.SampleLabel;
import io.eluate.release.Concern.Kind;
import io.eluate.run.RevisionReason;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.run.Subject;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds what a reviewer must answer. */
public final class Concerns {
    /** A sample's id is used again for another sample, so tests further apart may be of two. */
    private static final Duration ONE_SAMPLE = Duration.ofDays(30);

    /** The labels that say which sample it is, or how it is judged. */
    private static final Set<String> IDENTIFYING = Set.of(
            "product",
            "specification",
            "density",
            "customer",
            "batch",
            "продукт",
            "продукция",
            "спецификация",
            "плотность",
            "заказчик",
            "партия");

    private final Phrases words;
    private final List<Concern> found = new ArrayList<>();

    private Concerns(Language language) {
        this.words = new Phrases(language, "review");
    }

    /** {@code inDoubt} are the reports on these results that are in doubt, and that this one does not replace. */
    public static List<Concern> of(
            List<ResultUnderReview> results,
            List<ConformityStatement> conformity,
            List<Report> inDoubt,
            Language language) {
        var concerns = new Concerns(language);
        for (ResultUnderReview result : results) {
            concerns.flags(result);
            concerns.alerts(result);
            concerns.runs(result);
            concerns.judgement(result, conformity);
        }
        concerns.identity(results);
        inDoubt.forEach(
                report -> concerns.add(Kind.REPORT_IN_DOUBT, null, report.id(), String.valueOf(report.number())));
        return List.copyOf(concerns.found);
    }

    private void flags(ResultUnderReview it) {
        ListMultimap<Flag, String> analytes =
                MultimapBuilder.enumKeys(Flag.class).arrayListValues().build();
        for (ResultEntry entry : it.result().analytes()) {
            entry.flags().stream()
                    .filter(flag ->
                            flag != Flag.IDENTIFIED_BY_TIME || !it.confirmed().contains(entry.analyte()))
                    .forEach(flag -> analytes.put(flag, entry.analyte()));
        }
        for (Flag flag : analytes.keySet()) {
            add(Kind.FLAG, it, flag.code(), it.wording(words).names(analytes.get(flag)), words.of(flag));
        }
    }

    private void alerts(ResultUnderReview it) {
        it.openAlerts()
                .forEach(alert -> add(
                        Kind.OPEN_ALERT,
                        it,
                        alert.id(),
                        it.wording(words).reworded(alert.content()).message()));
    }

    private void runs(ResultUnderReview it) {
        for (Run run : RunHistory.latestOf(it.runs())) {
            if (run.excluded() != null) {
                add(Kind.EXCLUDED_RUN, it, run.runId(), run.runId(), words.of(run.role()), run.excluded());
            }
        }
        for (Run run : it.runs()) {
            if (run.revision() > 1 && RevisionReason.of(run, it.runs()).isEmpty()) {
                add(Kind.REVISION_WITHOUT_REASON, it, run.runId(), run.runId(), words.of(run.role()), run.revision());
            }
        }
        for (Rejection rejection : it.rejected()) {
            String runId = requireNonNullElse(rejection.runId(), "—");
            Problem first = rejection.problems().get(0);
            add(Kind.REJECTED_RUN, it, runId, runId, first.field(), words.message(first));
        }
        if (it.laterTest() != null) {
            add(Kind.LATER_TEST, it, it.laterTest(), it.fixed().instrument());
        }
    }

    private void judgement(ResultUnderReview it, List<ConformityStatement> conformity) {
        SampleLabel.SPECIFICATION
                .in(it.result())
                .filter(named ->
                        conformity.stream().noneMatch(known -> SampleLabel.alike(known.specification(), named)))
                .forEach(named -> found.add(new Concern(
                        Kind.NOT_JUDGED, it.fixed().id(), named, words.fill("concern.unknown-specification", named))));
        conformity.stream()
                .filter(statement -> statement.limits().stream()
                        .anyMatch(row -> it.fixed().id().equals(row.result()) && row.isNotLabelled()))
                .forEach(statement -> add(
                        Kind.NOT_JUDGED,
                        it,
                        statement.specification(),
                        it.wording(words).standard(),
                        statement.specification()));
    }

    private void identity(List<ResultUnderReview> results) {
        List<OffsetDateTime> times =
                results.stream().map(it -> it.result().acquiredAt()).sorted().toList();
        OffsetDateTime last = times.get(times.size() - 1);
        if (times.get(0).plus(ONE_SAMPLE).isBefore(last)) {
            add(Kind.TESTS_APART, null, results.get(0).result().sample(), words.date(times.get(0)), words.date(last));
        }
        var values = new TreeMap<String, List<String>>();
        results.stream()
                .flatMap(it -> RunHistory.latestOf(it.runs()).stream())
                .filter(run -> run.excluded() == null && run.subject().kind() == Subject.Kind.SAMPLE)
                .flatMap(run -> run.labels().entrySet().stream())
                .forEach(label -> {
                    String key = label.getKey().strip().toLowerCase(Locale.ROOT);
                    List<String> seen = values.computeIfAbsent(key, first -> new ArrayList<>());
                    if (IDENTIFYING.contains(key)
                            && seen.stream().noneMatch(it -> SampleLabel.alike(it, label.getValue()))) {
                        seen.add(label.getValue());
                    }
                });
        values.forEach((key, seen) -> {
            if (seen.size() > 1) {
                add(Kind.LABELS_DIFFER, null, key, key, String.join(" / ", seen));
            }
        });
    }

    private void add(Kind kind, @Nullable ResultUnderReview about, String subject, Object... values) {
        found.add(new Concern(
                kind,
                about == null ? null : about.fixed().id(),
                subject,
                words.fill("concern." + kind.code(), values)));
    }
}
