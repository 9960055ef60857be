package io.eluate.report;

import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.Status;
import io.eluate.report.ReportContent.Outcome;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Each result as its standard writes it, and what its signs mean. */
final class ResultsSection {
    private final ResultEvidence evidence;
    private final MethodWording method;
    private final Phrases words;

    ResultsSection(ResultEvidence evidence, MethodWording method) {
        this.evidence = evidence;
        this.method = method;
        this.words = method.words();
    }

    List<Outcome> rows() {
        return evidence.result().analytes().stream().map(this::row).toList();
    }

    List<String> notes() {
        return evidence.withdrawn()
                ? List.of()
                : evidence.result().analytes().stream()
                        .flatMap(entry -> note(entry).stream())
                        .distinct()
                        .toList();
    }

    private Outcome row(ResultEntry entry) {
        String name = method.name(entry.analyte());
        String clause = method.definition().resultClause(entry.analyte());
        return evidence.withdrawn()
                ? new Outcome(name, words.say("no-result"), false, words.say("withdrawn"), clause)
                : new Outcome(name, words.text(entry), entry.status().isFinal(), basis(entry), clause);
    }

    private String basis(ResultEntry entry) {
        if (entry.basis() != null) {
            return words.of(entry.basis());
        }
        if (entry.reason() != null) {
            return words.of(entry.status()) + ": " + words.of(entry.reason());
        }
        return entry.limit() == null ? "" : words.of(entry.status());
    }

    private Optional<String> note(ResultEntry entry) {
        if (entry.status() != Status.REPORTED) {
            return Optional.ofNullable(entry.limit()).map(limit -> words.say("note.limit"));
        }
        BigDecimal uncertainty = entry.uncertainty();
        if (uncertainty == null) {
            return Optional.of(words.say("note.bare"));
        }
        return Optional.of(method.explainer()
                .uncertaintyKind()
                .map(kind -> method.steps().note(kind, uncertainty))
                .orElseGet(() -> words.say("note.bound")));
    }
}
