package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong and where, as values, so that it can be worded in either language.
 *
 * @param subject the calibration, test or sample at fault
 * @param peaksMin the times of the peaks at fault
 * @param found a text at fault, such as a name or a unit, against the {@code expected} one
 * @param message with {@code advice}, the same in words, once it is in a published entry
 */
public record Diagnosis(
        Fault fault,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<String> runs,

        @Nullable String subject,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Integer> levels,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<BigDecimal> peaksMin,

        @Nullable String found,
        @Nullable String expected,
        @Nullable BigDecimal observed,
        @Nullable BigDecimal limit,
        @Nullable String message,
        @Nullable String advice) {

    public Reason reason() {
        return fault.reason();
    }

    public Diagnosis inRuns(List<String> runIds) {
        return new Diagnosis(
                fault, runIds, subject, levels, peaksMin, found, expected, observed, limit, message, advice);
    }

    public Diagnosis of(String name) {
        return new Diagnosis(fault, runs, name, levels, peaksMin, found, expected, observed, limit, message, advice);
    }

    public Diagnosis atLevels(List<Integer> numbers) {
        return new Diagnosis(
                fault, runs, subject, numbers, peaksMin, found, expected, observed, limit, message, advice);
    }

    /** A peak with no time is passed over. */
    public Diagnosis atPeaks(Peak... peaks) {
        return atTimes(Arrays.stream(peaks)
                .map(Peak::retentionMin)
                .filter(Objects::nonNull)
                .toList());
    }

    public Diagnosis atTimes(List<Double> minutes) {
        List<BigDecimal> times = minutes.stream()
                .sorted()
                .map(time -> Decimals.round(Decimals.of(time), 2))
                .toList();
        return new Diagnosis(fault, runs, subject, levels, times, found, expected, observed, limit, message, advice);
    }

    public Diagnosis finding(String text, @Nullable String instead) {
        return new Diagnosis(fault, runs, subject, levels, peaksMin, text, instead, observed, limit, message, advice);
    }

    public Diagnosis measuring(BigDecimal figure, BigDecimal bound) {
        return new Diagnosis(
                fault,
                runs,
                subject,
                levels,
                peaksMin,
                found,
                expected,
                Decimals.tidy(figure),
                Decimals.tidy(bound),
                message,
                advice);
    }

    public Diagnosis worded(String what, String remedy) {
        return new Diagnosis(fault, runs, subject, levels, peaksMin, found, expected, observed, limit, what, remedy);
    }
}
