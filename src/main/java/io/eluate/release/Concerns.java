package io.eluate.release;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.eluate.fact.Flag;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Spelling;
import io.eluate.method.specification.SampleLabel;
import io.eluate.method.specification.Specification;
import io.eluate.release.Concern.Kind;
import io.eluate.run.ManualIntegration;
import io.eluate.run.RevisionReason;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds what a reviewer must answer. */
public final class Concerns {
    private final Phrases words;
    private final List<Concern> found = new ArrayList<>();

    private Concerns(Phrases words) {
        this.words = words;
    }

    /** Those of each result, and then those of the sample as a whole. */
    public static List<Concern> of(
            List<ResultUnderReview> results,
            List<ConformityStatement> conformity,
            SampleContext context,
            Language language) {
        var words = new Phrases(language, "review");
        var concerns = new Concerns(words);
        for (ResultUnderReview result : results) {
            concerns.flags(result);
            concerns.alerts(result);
            concerns.runs(result);
            concerns.edits(result);
            concerns.judgement(result, conformity);
        }
        concerns.found.addAll(new SampleConcerns(results, conformity, context, words).all());
        return List.copyOf(concerns.found);
    }

    private void flags(ResultUnderReview it) {
        ListMultimap<Flag, String> analytes =
                MultimapBuilder.enumKeys(Flag.class).arrayListValues().build();
        for (ResultEntry entry : it.result().analytes()) {
            entry.flags().stream()
                    // Each such run is a concern of its own, with its reason.
                    .filter(flag -> flag != Flag.MANUAL_INTEGRATION)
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
        List<Run> latest = RunHistory.latestOf(it.runs());
        for (Run run : latest) {
            if (run.excluded() != null) {
                add(Kind.EXCLUDED_RUN, it, run.runId(), run.runId(), words.of(run.role()), run.excluded());
            }
        }
        for (Run run : it.runs()) {
            if (run.revision() > 1 && RevisionReason.of(run, it.runs()).isEmpty()) {
                add(Kind.REVISION_WITHOUT_REASON, it, run.runId(), run.runId(), words.of(run.role()), run.revision());
            }
            // A correction whose sender never knew of the exclusion lifts it all the same.
            RunHistory.before(run, it.runs())
                    .filter(previous ->
                            previous.excluded() != null && run.excluded() == null && !previous.hasDataOf(run))
                    .filter(previous ->
                            latest.stream().anyMatch(now -> now.runId().equals(run.runId()) && now.excluded() == null))
                    .ifPresent(previous -> add(
                            Kind.EXCLUSION_LIFTED,
                            it,
                            run.runId(),
                            run.runId(),
                            words.of(run.role()),
                            run.revision(),
                            String.valueOf(previous.excluded())));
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

    /** A run's edits, or their loss: a gateway's new recording leaves them behind, and its sender may not know that. */
    private void edits(ResultUnderReview it) {
        for (Run run : RunHistory.latestOf(it.runs())) {
            if (run.excluded() != null) {
                continue;
            }
            String role = words.of(run.role());
            ManualIntegration manual = run.manual();
            if (manual != null) {
                add(Kind.MANUAL_INTEGRATION, it, run.runId(), run.runId(), role, manual.signedReason());
            } else {
                it.runs().stream()
                        .filter(earlier -> earlier.runId().equals(run.runId()) && earlier.manual() != null)
                        .max(comparing(Run::revision))
                        .ifPresent(edited -> add(
                                Kind.EDITS_REMOVED,
                                it,
                                run.runId(),
                                run.runId(),
                                role,
                                edited.revision(),
                                requireNonNull(edited.manual()).signedReason()));
            }
        }
    }

    private void judgement(ResultUnderReview it, List<ConformityStatement> conformity) {
        SampleLabel.SPECIFICATION
                .in(it.result())
                .filter(named ->
                        conformity.stream().noneMatch(known -> SampleLabel.alike(known.specification(), named)))
                .forEach(named -> notJudged(it, named, words.fill("concern.unknown-specification", named)));
        for (ConformityStatement statement : conformity) {
            if (statement.limits().stream()
                    .anyMatch(row -> it.fixed().id().equals(row.result()) && row.isNotLabelled())) {
                add(
                        Kind.NOT_JUDGED,
                        it,
                        statement.specification(),
                        it.wording(words).standard(),
                        statement.specification());
            }
        }
        if (conformity.isEmpty() && it.result().role() == Role.SAMPLE) {
            Map<String, String> labels = it.result().labels();
            LabelKind.PRODUCT.keyIn(labels).ifPresent(key -> nearMisses(it, key, requireNonNull(labels.get(key))));
        }
    }

    /** A product that is misspelt, or given under a key that is only printed. */
    private void nearMisses(ResultUnderReview it, String key, String product) {
        for (Specification specification : it.method().specifications()) {
            specification.products().stream()
                    .filter(listed -> Spelling.isSlip(product.strip(), listed))
                    .findFirst()
                    .ifPresent(listed -> notJudged(
                            it,
                            specification.id(),
                            words.fill("concern.near-product", key, product, specification.id(), listed)));
        }
    }

    private void notJudged(ResultUnderReview about, String subject, String message) {
        found.add(new Concern(Kind.NOT_JUDGED, about.fixed().id(), subject, message));
    }

    private void add(Kind kind, ResultUnderReview about, String subject, Object... values) {
        found.add(Concern.worded(kind, about.fixed().id(), subject, words, values));
    }
}
