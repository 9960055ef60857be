package io.eluate.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.release.LabelKind;
import io.eluate.report.ReportContent.Particular;
import io.eluate.run.Role;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What was tested, for whom, when and how. */
final class ParticularsSection {
    /** A run may carry any number, and a report must stay printable. */
    static final int MOST_LABELS = 100;

    private final ResultEvidence evidence;
    private final Result result;
    private final MethodWording method;
    private final Phrases words;

    ParticularsSection(ResultEvidence evidence, MethodWording method) {
        this.evidence = evidence;
        this.result = evidence.result();
        this.method = method;
        this.words = method.words();
    }

    List<Particular> ofSample(Map<String, String> labels) {
        var rows = new ArrayList<>(List.of(row("sample", result.sample())));
        if (result.role() != Role.SAMPLE) {
            rows.add(row("kind", words.of(result.role())));
        }
        Optional.ofNullable(result.spikeOf()).ifPresent(it -> rows.add(row("spike-of", it)));
        Optional.ofNullable(result.added()).ifPresent(it -> rows.add(row("added", amounts(it))));
        Optional.ofNullable(result.material()).ifPresent(it -> rows.add(row("material", it)));
        Optional.ofNullable(result.certified()).ifPresent(it -> rows.add(row("certified", amounts(it))));
        Optional.ofNullable(result.target()).ifPresent(it -> rows.add(row("target", amounts(it))));
        var rest = new TreeMap<>(labels);
        for (LabelKind kind : LabelKind.values()) {
            String value = kind.keyIn(rest)
                    .map(rest::remove)
                    .filter(text -> !text.isBlank())
                    .orElse(null);
            if (value != null || kind.isExpected()) {
                rows.add(new Particular(words.of(kind), requireNonNullElse(value, words.say("not-stated"))));
            }
        }
        rest.entrySet().stream()
                .limit(MOST_LABELS)
                .forEach(label -> rows.add(new Particular(label.getKey(), label.getValue())));
        if (rest.size() > MOST_LABELS) {
            rows.add(new Particular("…", words.fill("more-labels", rest.size() - MOST_LABELS)));
        }
        return rows;
    }

    List<Particular> ofTest() {
        List<OffsetDateTime> times =
                result.runs().stream().map(Result.Source::acquiredAt).sorted().toList();
        String operators = result.runs().stream()
                .map(Result.Source::operator)
                .filter(Objects::nonNull)
                .distinct()
                .collect(joining(", "));
        return List.of(
                row("standard", method.standard()),
                row("method", method.title()),
                row(
                        "tested",
                        Stream.of(times.get(0), times.get(times.size() - 1))
                                .map(words::date)
                                .distinct()
                                .collect(joining(" – "))),
                row("instrument", evidence.edition().fact().line().instrument()),
                row("operators", operators.isBlank() ? words.say("not-stated") : operators));
    }

    private String amounts(Map<String, BigDecimal> amounts) {
        return new TreeMap<>(amounts)
                .entrySet().stream()
                        .map(it -> method.name(it.getKey()) + " " + words.exact(it.getValue())
                                + result.entry(it.getKey())
                                        .flatMap(entry ->
                                                entry.determinations().stream().findFirst())
                                        .map(first -> " " + words.of(first.unit()))
                                        .orElse(""))
                        .collect(joining("; "));
    }

    private Particular row(String key, String value) {
        return new Particular(words.say(key), value);
    }
}
