package io.eluate.method;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Reason;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.run.Code;
import io.eluate.run.Position;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A test of a sample, worked out from its own runs.
 *
 * @param restingOnNextCheck the runs whose peaks the line's next check can vouch for, or has
 */
public record SampleAssessment(
        Result result, List<Finding> findings, List<FirstPair> pairs, Set<Position> restingOnNextCheck) {

    /** An analyte's first two determinations, at the second of them, with their spread in units of σr. */
    public record FirstPair(String analyte, Run second, BigDecimal point) {}

    /** Adds the alerts that every method raises alike: that a result has no calibration that it can be read against. */
    public static SampleAssessment of(
            Code code,
            List<Injection> injections,
            List<ResultEntry> entries,
            List<Finding> findings,
            List<FirstPair> pairs,
            Set<Position> restingOnNextCheck) {
        List<Run> runs = injections.stream().map(Injection::run).toList();
        var all = new ArrayList<>(findings);
        if (first(entries, Reason.NO_CALIBRATION)
                .or(() -> first(entries, Reason.CALIBRATION_INCOMPLETE))
                .isPresent()) {
            all.add(Finding.about(Rule.NO_CALIBRATION, runs.get(0), null).warning());
        }
        if (first(entries, Reason.MIXED_AREA_SOURCES).isPresent()) {
            all.add(Finding.about(Rule.MIXED_AREA_SOURCES, runs.get(0), null).warning());
        }
        first(entries, Reason.CONDITIONS_DIFFER)
                .ifPresent(found -> all.add(Finding.about(Rule.CONDITIONS_DIFFER, runs.get(0), null)
                        .diagnosed(found)
                        .warning()));
        Result result = Result.of(code, runs, entries);
        all.addAll(unjudged(result, runs));
        return new SampleAssessment(
                result, all.stream().map(finding -> finding.in(code)).toList(), pairs, restingOnNextCheck);
    }

    /** With findings that have their subjects already, such as those about single runs. */
    public SampleAssessment with(List<Finding> more) {
        return new SampleAssessment(
                result, Stream.concat(more.stream(), findings.stream()).toList(), pairs, restingOnNextCheck);
    }

    /** A spike or a control that must be repeated has no point on any chart, although it may be the furthest off. */
    private static List<Finding> unjudged(Result result, List<Run> runs) {
        Map<String, BigDecimal> added = requireNonNullElse(result.added(), Map.of());
        return result.analytes().stream()
                .filter(entry -> (added.containsKey(entry.analyte())
                                || result.expected(entry.analyte()).isPresent())
                        && (entry.status() == Status.REPEAT || entry.status() == Status.REJECTED))
                .map(entry -> Finding.about(Rule.CONTROL_UNJUDGED, Finding.About.result(result, entry.analyte()))
                        .diagnosed(Fault.NOT_JUDGED.in(runs).of(result.sample()))
                        .warning())
                .toList();
    }

    private static Optional<Diagnosis> first(List<ResultEntry> entries, Reason reason) {
        return entries.stream()
                .filter(entry -> entry.reason() == reason)
                .findFirst()
                .map(ResultEntry::diagnosis);
    }
}
