package io.eluate.method;

import io.eluate.fact.Alert.Cause;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import io.eluate.run.Code;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a rule found, before it is put into words.
 *
 * @param severity absent if the rule was met
 */
public record Finding(
        Rule rule,
        About about,
        @Nullable Severity severity,
        Figures figures,
        @Nullable Diagnosis diagnosis) {
    /** {@code firstRun} began this use of the subject's code, unless it is the first. */
    public record About(
            String subject,
            @Nullable String firstRun,
            @Nullable String analyte,
            @Nullable String sample,
            OffsetDateTime acquiredAt) {

        public static About result(Result result, @Nullable String analyte) {
            return new About(result.sample(), result.firstRun(), analyte, result.sample(), result.acquiredAt());
        }
    }

    public record Figures(
            @Nullable BigDecimal observed,
            @Nullable BigDecimal limit,
            @Nullable Cause cause,
            @Nullable ChartRule signal) {
        static final Figures NONE = new Figures(null, null, null, null);
    }

    /** About the sample, calibration or test that the run belongs to, dated at that run. */
    public static Finding about(Rule rule, Run run, @Nullable String analyte) {
        return about(rule, run.subject().name(), run, analyte);
    }

    public static Finding aboutRun(Rule rule, Run run, @Nullable String analyte) {
        return about(rule, run.runId(), run, analyte);
    }

    private static Finding about(Rule rule, String subject, Run run, @Nullable String analyte) {
        String sample = run.purpose() instanceof Purpose.OfSample part ? part.sample() : null;
        return about(rule, new About(subject, null, analyte, sample, run.acquiredAt()));
    }

    public static Finding about(Rule rule, About about) {
        return new Finding(rule, about, null, Figures.NONE, null);
    }

    /** Of a finding on a sample or a calibration, as that of this use of its code. */
    public Finding in(Code code) {
        return new Finding(
                rule,
                new About(about.subject(), code.firstRun(), about.analyte(), about.sample(), about.acquiredAt()),
                severity,
                figures,
                diagnosis);
    }

    public Finding diagnosed(Diagnosis found) {
        return new Finding(rule, about, severity, figures, found);
    }

    public Finding measuring(BigDecimal observed, BigDecimal limit) {
        return new Finding(
                rule,
                about,
                severity,
                new Figures(Decimals.tidy(observed), Decimals.tidy(limit), figures.cause(), figures.signal()),
                diagnosis);
    }

    public Finding because(Cause cause) {
        return new Finding(
                rule,
                about,
                severity,
                new Figures(figures.observed(), figures.limit(), cause, figures.signal()),
                diagnosis);
    }

    public Finding signalling(ChartRule signal, BigDecimal point, @Nullable BigDecimal line) {
        return new Finding(
                rule,
                about,
                signal == ChartRule.ACTION_LIMIT ? Severity.ACTION : Severity.WARNING,
                new Figures(point, line, null, signal),
                diagnosis);
    }

    public boolean failed() {
        return severity != null;
    }

    public Finding warning() {
        return new Finding(rule, about, Severity.WARNING, figures, diagnosis);
    }

    public Finding action() {
        return new Finding(rule, about, Severity.ACTION, figures, diagnosis);
    }

    /** The repeatability alert that a disagreement calls for. */
    public Optional<Finding> after(Acceptance acceptance) {
        return switch (acceptance.disagreement()) {
            case NONE -> Optional.empty();
            case FIRST_PAIR -> Optional.of(warning());
            case PERSISTENT -> Optional.of(action());
        };
    }
}
