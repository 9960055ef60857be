package io.eluate.release;

import com.google.common.collect.Streams;
import io.eluate.fact.Result;
import io.eluate.method.specification.LimitJudge;
import io.eluate.method.specification.SampleLabel;
import io.eluate.release.Concern.Kind;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.run.Subject;
import io.eluate.wording.Phrases;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether a report's results are all of one sample, and all that should be said of it. */
record SampleConcerns(
        List<ResultUnderReview> results, List<ConformityStatement> conformity, SampleContext context, Phrases words) {
    /** A sample's id is used again for another sample, so tests further apart may be of two. */
    private static final Duration ONE_SAMPLE = Duration.ofDays(30);

    List<Concern> all() {
        return Streams.concat(
                        apart().stream(),
                        differingLabels(),
                        context.leftOut().stream().filter(this::isNear).flatMap(test -> leftOut(test).stream()),
                        context.inDoubt().stream()
                                .map(report ->
                                        concern(Kind.REPORT_IN_DOUBT, report.id(), String.valueOf(report.number()))))
                .toList();
    }

    private String sample() {
        return results.get(0).result().sample();
    }

    private Optional<Concern> apart() {
        List<OffsetDateTime> times = Stream.concat(
                        results.stream().map(it -> it.result().acquiredAt()), context.replacedTests().stream())
                .sorted()
                .toList();
        OffsetDateTime last = times.get(times.size() - 1);
        return times.get(0).plus(ONE_SAMPLE).isBefore(last)
                ? Optional.of(concern(Kind.TESTS_APART, sample(), words.date(times.get(0)), words.date(last)))
                : Optional.empty();
    }

    private Stream<Concern> differingLabels() {
        List<Map<String, String>> labels = results.stream()
                .flatMap(it -> RunHistory.latestOf(it.runs()).stream())
                .filter(run -> run.excluded() == null && run.subject().equals(Subject.sample(sample())))
                .map(Run::labels)
                .toList();
        Stream<Optional<Concern>> printed = Stream.of(LabelKind.CUSTOMER, LabelKind.PRODUCT, LabelKind.BATCH)
                .map(kind ->
                        differing(kind.code(), labels.stream().flatMap(of -> kind.keyIn(of).map(of::get).stream())));
        Stream<Optional<Concern>> judged = Stream.of(SampleLabel.SPECIFICATION, SampleLabel.DENSITY)
                .map(label -> differing(
                        label.name().toLowerCase(Locale.ROOT), labels.stream().flatMap(label::in)));
        return Stream.concat(printed, judged).flatMap(Optional::stream);
    }

    private Optional<Concern> differing(String label, Stream<String> values) {
        var seen = new ArrayList<String>();
        values.filter(value -> !value.isBlank()).forEachOrdered(value -> {
            if (seen.stream().noneMatch(other -> SampleLabel.alike(other, value))) {
                seen.add(value);
            }
        });
        return seen.size() > 1
                ? Optional.of(concern(Kind.LABELS_DIFFER, label, label, String.join(" / ", seen)))
                : Optional.empty();
    }

    private boolean isNear(SampleContext.OtherTest test) {
        return results.stream()
                .anyMatch(it -> it.result().isNear(test.fact().content().acquiredAt(), ONE_SAMPLE));
    }

    /** A test of other analytes that fails nothing may be reported apart, and is no concern. */
    private Optional<Concern> leftOut(SampleContext.OtherTest test) {
        Result other = test.fact().content();
        String cause;
        if (!other.sample().equals(sample())) {
            cause = words.fill("left-out.similar", other.sample());
        } else if (fails(test)) {
            cause = words.say("left-out.fails");
        } else if (other.analytes().stream()
                .anyMatch(entry -> results.stream()
                        .anyMatch(it -> it.result().entry(entry.analyte()).isPresent()))) {
            cause = words.say("left-out.same");
        } else {
            return Optional.empty();
        }
        return Optional.of(concern(
                Kind.RESULT_LEFT_OUT,
                test.fact().id(),
                test.fact().line().instrument(),
                words.time(other.acquiredAt()),
                cause));
    }

    /** By its own specifications, or by the report's. */
    private boolean fails(SampleContext.OtherTest test) {
        Result other = test.fact().content();
        var judge = new LimitJudge(other, test.method()::entryId);
        return test.method().specifications().stream()
                .filter(specification -> specification.appliesTo(other)
                        || conformity.stream().anyMatch(it -> it.specification().equals(specification.id())))
                .anyMatch(specification -> specification.limits().stream()
                        .anyMatch(limit -> judge.judge(limit, specification.decisionRule())
                                .outcome()
                                .fails()));
    }

    private Concern concern(Kind kind, String subject, Object... values) {
        return Concern.worded(kind, null, subject, words, values);
    }
}
