package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.run.Code;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Step;
import io.eluate.run.Subject;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One test of one sample, dated at its first run.
 *
 * @param firstRun that run, from the second use of the sample's code on
 * @param spikeOfFirstRun likewise, of the test that a spike is held against
 */
public record Result(
        String sample,
        @Nullable String firstRun,
        Role role,
        OffsetDateTime acquiredAt,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, String> labels,

        @Nullable String spikeOf,
        @Nullable String spikeOfFirstRun,
        @Nullable Map<String, BigDecimal> added,
        @Nullable Boolean external,
        @Nullable String material,
        @Nullable Map<String, BigDecimal> certified,
        @Nullable Map<String, BigDecimal> certifiedUncertainty,
        @Nullable Map<String, BigDecimal> target,
        List<Source> runs,
        List<ResultEntry> analytes)
        implements Content {

    /** A run that the result rests on. */
    public record Source(
            String runId,
            int revision,
            Role role,
            OffsetDateTime acquiredAt,
            @Nullable List<Step> preparation,
            @Nullable String operator) {
        static Source of(Run run) {
            List<Step> steps = run.purpose() instanceof Purpose.Prepared prepared ? prepared.preparation() : null;
            return new Source(run.runId(), run.revision(), run.role(), run.acquiredAt(), steps, run.operator());
        }
    }

    /** The first of the runs gives the role and the maps. A label that it lacks may come from a later one. */
    public static Result of(Code code, List<Run> runs, List<ResultEntry> entries) {
        Run first = runs.get(0);
        var labels = new TreeMap<String, String>();
        runs.forEach(run -> run.labels().forEach(labels::putIfAbsent));
        Purpose.Spike spike = first.purpose() instanceof Purpose.Spike it ? it : null;
        Purpose.Control control = first.purpose() instanceof Purpose.Control it ? it : null;
        return new Result(
                code.name(),
                code.firstRun(),
                first.role().isInjection() ? first.role() : Role.SAMPLE,
                first.acquiredAt(),
                labels,
                spike == null ? null : spike.spikeOf(),
                null,
                spike == null ? null : spike.added(),
                spike == null ? null : spike.external(),
                control == null ? null : control.material(),
                control == null ? null : unlessEmpty(control.certified()),
                control == null ? null : unlessEmpty(control.certifiedUncertainty()),
                control == null ? null : unlessEmpty(control.target()),
                runs.stream().map(Source::of).toList(),
                entries);
    }

    private static @Nullable Map<String, BigDecimal> unlessEmpty(Map<String, BigDecimal> amounts) {
        return amounts.isEmpty() ? null : amounts;
    }

    /** What a control should give for an analyte: its certified value, or else its target. */
    public Optional<BigDecimal> expected(String analyte) {
        return Stream.of(certified, target)
                .filter(Objects::nonNull)
                .map(amounts -> amounts.get(analyte))
                .filter(Objects::nonNull)
                .findFirst();
    }

    public Result with(List<ResultEntry> entries) {
        return with(spikeOfFirstRun, entries);
    }

    public Result heldAgainst(Code unspiked) {
        return with(unspiked.firstRun(), analytes);
    }

    private Result with(@Nullable String unspiked, List<ResultEntry> entries) {
        return new Result(
                sample,
                firstRun,
                role,
                acquiredAt,
                labels,
                spikeOf,
                unspiked,
                added,
                external,
                material,
                certified,
                certifiedUncertainty,
                target,
                runs,
                entries);
    }

    /** Whether something of this sample at this time belongs to this test, and not to another under the same code. */
    public boolean isNear(OffsetDateTime time, Duration newTestAfter) {
        return !time.isBefore(acquiredAt.minus(newTestAfter))
                && !time.isAfter(runs.get(runs.size() - 1).acquiredAt().plus(newTestAfter));
    }

    public Optional<Code> unspiked() {
        return Optional.ofNullable(spikeOf).map(name -> new Code(name, spikeOfFirstRun));
    }

    public Code code() {
        return new Code(sample, firstRun);
    }

    public Optional<ResultEntry> entry(String analyte) {
        return analytes.stream()
                .filter(entry -> entry.analyte().equals(analyte))
                .findFirst();
    }

    /** Whether the run is of this test of the sample, counting or not. */
    public boolean includes(Run run, Duration newTestAfter) {
        return run.subject().equals(Subject.sample(sample)) && isNear(run.acquiredAt(), newTestAfter);
    }

    /**
     * Why the result is held as a whole. It has no entries where nothing was calibrated and no peak named, and then no
     * entry can give the reason.
     */
    public Optional<Reason> heldWithoutEntries() {
        return analytes.isEmpty() ? Optional.of(Reason.NO_CALIBRATION) : Optional.empty();
    }

    /** That of the entry that is furthest from final. */
    public ResultReadiness readiness() {
        return heldWithoutEntries()
                .map(Reason::status)
                .or(() -> unfinished().map(ResultEntry::status))
                .map(status -> ResultReadiness.valueOf(status.name()))
                .orElse(ResultReadiness.FINAL);
    }

    public boolean releasable() {
        return readiness() == ResultReadiness.FINAL;
    }

    /** What keeps it from being final, each reason with the analytes that it holds back. */
    public Map<Reason, List<String>> obstacles() {
        var obstacles = new EnumMap<Reason, List<String>>(Reason.class);
        heldWithoutEntries().ifPresent(reason -> obstacles.put(reason, List.of()));
        for (ResultEntry entry : analytes) {
            if (entry.reason() != null) {
                obstacles
                        .computeIfAbsent(entry.reason(), reason -> new ArrayList<>())
                        .add(entry.analyte());
            }
        }
        return obstacles;
    }

    /** The entry that is furthest from final. */
    public Optional<ResultEntry> unfinished() {
        return analytes.stream()
                .filter(entry -> !entry.status().isFinal())
                .max(Comparator.comparing(ResultEntry::status));
    }

    @Override
    public FactType type() {
        return FactType.RESULT;
    }

    @Override
    public List<String> identity() {
        return List.of(code().key());
    }
}
