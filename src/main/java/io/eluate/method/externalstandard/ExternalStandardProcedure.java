package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.fact.Calibration;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.LineConditions;
import io.eluate.method.Procedure;
import io.eluate.method.RunRules;
import io.eluate.method.SampleAssessment;
import io.eluate.method.comparison.ComparisonRule;
import io.eluate.method.explanation.Explainer;
import io.eluate.metrology.Decimals;
import io.eluate.run.Code;
import io.eluate.run.Position;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads each peak off a curve fitted to solutions of known concentration. */
final class ExternalStandardProcedure implements Procedure {
    private final ExternalStandardDefinition definition;
    private final ExternalStandardRunRules runRules;

    ExternalStandardProcedure(ExternalStandardDefinition definition) {
        this.definition = definition;
        this.runRules = new ExternalStandardRunRules(definition);
    }

    @Override
    public RunRules runRules() {
        return runRules;
    }

    @Override
    public boolean calibratesInParts() {
        return definition.calibration().inParts();
    }

    @Override
    public Duration coversBefore() {
        double hours = requireNonNullElse(definition.calibration().coversHoursBefore(), 0.0);
        return Duration.ofSeconds(Math.round(hours * Duration.ofHours(1).toSeconds()));
    }

    @Override
    public Fitted calibrate(Code code, List<Run> runs) {
        Run first = runs.get(0);
        Integer months = definition.calibration().lastsMonths();
        Instant end = months == null
                ? null
                : first.acquiredAt()
                        .withOffsetSameInstant(ZoneOffset.UTC)
                        .plusMonths(months)
                        .toInstant();
        var entries = new ArrayList<Calibration.AnalyteFit>();
        var findings = new ArrayList<Finding>();
        var responses = new HashMap<String, AnalyteResponse>();
        for (Analyte analyte : definition.analytes()) {
            CurveFit.of(definition, analyte, code, runs).ifPresent(fit -> {
                entries.add(fit.entry());
                findings.addAll(fit.findings());
                responses.put(analyte.id(), fit.response(end));
            });
        }
        return new Fitted(Calibration.of(code, runs, end, entries), findings, responses);
    }

    @Override
    public SampleAssessment assess(Code code, List<Injection> runs) {
        List<Analyte> listed = definition.analytes().stream()
                .filter(analyte -> runs.stream().anyMatch(injection -> concerns(injection, analyte)))
                .toList();
        ListMultimap<String, InjectionReading> readings = ArrayListMultimap.create();
        var findings = new ArrayList<Finding>();
        var ofRuns = new ArrayList<Finding>();
        var restingOnNextCheck = new HashSet<Position>();
        for (Injection injection : runs) {
            var matcher = new PeakMatcher(definition, injection);
            var times = new RetentionDrift(definition, matcher);
            var ofRun = new ArrayList<InjectionReading>();
            for (Analyte analyte : listed) {
                var reading = new InjectionReading(definition, analyte, matcher, times);
                ofRun.add(reading);
                reading.offRetention().ifPresent(ofRuns::add);
                readings.put(analyte.id(), reading);
            }
            doubtfulIdentity(ofRun).ifPresent(ofRuns::add);
            ofRuns.addAll(recoveries(ofRun));
            if (times.restsOnNextCheck()) {
                restingOnNextCheck.add(injection.run().position());
            }
        }
        var entries = new ArrayList<ResultEntry>();
        var pairs = new ArrayList<SampleAssessment.FirstPair>();
        for (Analyte analyte : listed) {
            var parallels = new ParallelDeterminations(definition, analyte, readings.get(analyte.id()));
            entries.add(parallels.entry());
            findings.addAll(parallels.findings());
            parallels.firstPair().ifPresent(pairs::add);
        }
        SampleAssessment assessment = SampleAssessment.of(code, runs, entries, findings, pairs, restingOnNextCheck);
        return assessment
                .with(new SpikesAndControls(definition).withoutLimits(assessment.result()))
                .with(ofRuns);
    }

    @Override
    public Judged judge(List<Run> runs, LineConditions before) {
        var injection = Injection.ofQc(runs.get(0), before, definition.schedule());
        if (injection.run().purpose() instanceof Purpose.StabilityCheck check) {
            return new StabilityCheck(definition, injection, check.solution()).judge();
        }
        if (injection.run().role() == Role.BLANK) {
            var matcher = new PeakMatcher(definition, injection);
            return new Judged(
                    definition.analytes().stream()
                            .flatMap(analyte -> blank(analyte, matcher).stream())
                            .toList(),
                    before,
                    Set.of());
        }
        return runRules.columnTest().map(test -> test.judge(runs, before)).orElseGet(() -> Judged.unchanged(before));
    }

    @Override
    public Optional<ControlSamples> controlSamples() {
        return Optional.of(new SpikesAndControls(definition));
    }

    @Override
    public Map<String, ComparisonRule> comparisons() {
        var rules = new LinkedHashMap<String, ComparisonRule>();
        definition
                .analytes()
                .forEach(analyte ->
                        CriticalDifference.of(definition, analyte).ifPresent(rule -> rules.put(analyte.id(), rule)));
        return rules;
    }

    @Override
    public Explainer explainer() {
        return new ExternalStandardExplainer(definition);
    }

    /** One alert for the run, however many analytes it leaves in doubt. */
    private static Optional<Finding> doubtfulIdentity(List<InjectionReading> ofRun) {
        return ofRun.stream()
                .flatMap(reading -> reading.unusable().stream())
                .filter(found -> found.reason() == Reason.DOUBTFUL_IDENTITY)
                .findFirst()
                .map(found -> Finding.aboutRun(
                                Rule.DOUBTFUL_IDENTITY, ofRun.get(0).run(), null)
                        .diagnosed(found)
                        .warning());
    }

    /** One alert for each internal standard, however many analytes are read against it. */
    private static Collection<Finding> recoveries(List<InjectionReading> ofRun) {
        var byStandard = new LinkedHashMap<String, Finding>();
        for (InjectionReading reading : ofRun) {
            reading.unusable()
                    .filter(found -> found.reason() == Reason.INTERNAL_STANDARD_RECOVERY)
                    .ifPresent(found -> byStandard.putIfAbsent(
                            found.found(),
                            Finding.aboutRun(Rule.INTERNAL_STANDARD_RECOVERY, reading.run(), found.found())
                                    .measuring(requireNonNull(found.observed()), requireNonNull(found.limit()))
                                    .warning()));
        }
        return byStandard.values();
    }

    /** A blank that can't show the analyte to be absent is not judged on it. */
    private Optional<Finding> blank(Analyte analyte, PeakMatcher matcher) {
        Injection injection = matcher.injection();
        return injection.conditions().curve(analyte.id()).flatMap(curve -> {
            PeakMatch match = matcher.match(analyte);
            Optional<Finding> unreadable = new PeakDamage(definition, matcher).unreadable(Rule.BLANK, analyte);
            // With no peak there is no area to misread.
            if (match.peak() != null && unreadable.isPresent()) {
                return unreadable;
            }
            BigDecimal reading = Decimals.of(matcher.responses().solution(analyte, curve));
            Finding finding =
                    Finding.about(Rule.BLANK, injection.run(), analyte.id()).measuring(reading, curve.blankLimit());
            return Decimals.above(reading, curve.blankLimit())
                    ? Optional.of(finding.warning())
                    : Optional.of(finding).filter(passed -> match.objection() == null);
        });
    }

    private static boolean concerns(Injection injection, Analyte analyte) {
        return injection.conditions().governing().containsKey(analyte.id())
                || injection.run().peakOf(analyte.id()).isPresent();
    }
}
