package io.eluate.web.console;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Content;
import io.eluate.fact.Determination;
import io.eluate.fact.Problem;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.store.batch.RevisionPreviewer;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What some edits would do, as the editor's script gets it. With a problem it has nothing else.
 *
 * @param peaks the run's, after the edits
 * @param notes what else the analyst should know before saving
 */
record EditorPreview(List<Objection> problems, List<EditorPeak> peaks, List<Reading> rows, List<String> notes) {
    record Objection(String field, String message) {}

    /** The first line of each side is its outcome, and any others are particulars. */
    record Reading(String subject, String what, List<LinkedText> before, List<LinkedText> after) {}

    static EditorPreview refused(List<Problem> problems, Phrases words) {
        return new EditorPreview(
                problems.stream()
                        .map(it -> new Objection(it.field(), words.message(it)))
                        .toList(),
                List.of(),
                List.of(),
                List.of());
    }

    /** {@code stored} is the run's result as it stands, which is listed whole even if nothing in it would change. */
    static EditorPreview of(RunView edited, @Nullable Result stored, RevisionPreviewer.Preview preview) {
        var rows = new Rows(edited.method(), edited.run().runId());
        Result own = stored;
        boolean listed = false;
        for (RevisionPreviewer.Revised fact : preview.facts()) {
            if (fact.after() instanceof Result next && rows.isOwn(next)) {
                own = next;
                listed = true;
            }
            rows.add(fact);
        }
        if (stored != null && !listed && rows.isOwn(stored)) {
            rows.add(new RevisionPreviewer.Revised(stored, stored));
        }
        Phrases words = edited.method().words();
        var notes = new ArrayList<String>();
        if (edited.run().excluded() != null) {
            notes.add(words.say("edit.excluded"));
        } else if (rows.all.isEmpty()) {
            notes.add(words.say("edit.no-effect"));
        }
        if (preview.unlisted() > 0) {
            notes.add(words.fill("edit.unlisted", preview.unlisted()));
        }
        if (preview.releasedReports() > 0) {
            notes.add(words.fill("recompute.reports", preview.releasedReports()));
        }
        return new EditorPreview(List.of(), EditorPeak.of(edited.run().peaks(), edited, own), rows.all, notes);
    }

    private static final class Rows {
        private final MethodWording method;
        private final Phrases words;
        private final String runId;
        private final List<Reading> all = new ArrayList<>();

        Rows(MethodWording method, String runId) {
            this.method = method;
            this.words = method.words();
            this.runId = runId;
        }

        boolean isOwn(Result result) {
            return result.runs().stream().anyMatch(run -> run.runId().equals(runId));
        }

        void add(RevisionPreviewer.Revised fact) {
            Content either = requireNonNull(fact.after() != null ? fact.after() : fact.before());
            if (either instanceof Result result) {
                compare(words.say("sample") + " " + result.sample(), fact, it -> readings((Result) it), isOwn(result));
            } else if (either instanceof Calibration calibration) {
                compare(
                        words.say("calibration") + " " + calibration.calibration(),
                        fact,
                        it -> readings((Calibration) it),
                        false);
            } else if (either instanceof Check check) {
                compare(words.of(check.rule()) + " " + check.subject(), fact, it -> readings((Check) it), false);
            }
        }

        private void compare(
                String subject,
                RevisionPreviewer.Revised fact,
                Function<Content, Map<String, List<LinkedText>>> reader,
                boolean whole) {
            Map<String, List<LinkedText>> before = fact.before() == null ? Map.of() : reader.apply(fact.before());
            Map<String, List<LinkedText>> after = fact.after() == null ? Map.of() : reader.apply(fact.after());
            Sets.union(after.keySet(), before.keySet()).stream()
                    .map(what -> new Reading(subject, what, shown(before.get(what)), shown(after.get(what))))
                    .filter(row -> whole || !row.before().equals(row.after()))
                    .forEach(all::add);
        }

        /** With this injection's own value, which shows an edit's effect while the entry has no number. */
        private Map<String, List<LinkedText>> readings(Result result) {
            var readings = new LinkedHashMap<String, List<LinkedText>>();
            for (ResultEntry entry : result.analytes()) {
                var lines = new ArrayList<>(List.of(RevisionView.unflagged(entry, words)));
                entry.determinations().stream()
                        .filter(it -> it.runId().equals(runId))
                        .flatMap(it -> reading(it).stream())
                        .forEach(own -> lines.add(
                                LinkedText.of(words.say("edit.this-run") + " ").then(own)));
                entry.flags().forEach(flag -> lines.add(LinkedText.of("⚑ ").then(LinkedText.of(flag, words))));
                readings.put(method.name(entry.analyte()), lines);
            }
            return readings;
        }

        /** One that is unusable gives its reason, since its figure could be taken for a result. */
        private Optional<LinkedText> reading(Determination own) {
            return own.reason() != null
                    ? Optional.of(LinkedText.of(own.reason(), words))
                    : Optional.ofNullable(own.value())
                            .filter(value -> value.signum() != 0)
                            .map(value -> LinkedText.of(words.figure(value) + " " + words.of(own.unit())));
        }

        private Map<String, List<LinkedText>> readings(Calibration calibration) {
            var readings = new LinkedHashMap<String, List<LinkedText>>();
            for (Calibration.AnalyteFit fit : calibration.analytes()) {
                var lines = new ArrayList<>(List.of(LinkedText.of(words.of(fit.status()))));
                if (fit.slope() != null || fit.factor() != null) {
                    lines.add(LinkedText.of(
                            method.steps().equation(method.explainer().curve(fit))
                                    + (fit.r2() == null ? "" : "; " + words.r2(fit.r2()))));
                }
                readings.put(method.name(fit.analyte()), lines);
            }
            return readings;
        }

        private Map<String, List<LinkedText>> readings(Check check) {
            return Map.of(
                    check.analyte() == null ? "" : method.name(check.analyte()),
                    List.of(
                            LinkedText.of(words.say(check.passed() ? "review.passed" : "review.failed")),
                            LinkedText.of(method.reworded(check).message() + " ")
                                    .then(LinkedText.of(check.rule(), words))));
        }

        private static List<LinkedText> shown(@Nullable List<LinkedText> lines) {
            return lines == null
                    ? List.of(LinkedText.of("—"))
                    : lines.stream().map(LinkedText::unbroken).toList();
        }
    }
}
