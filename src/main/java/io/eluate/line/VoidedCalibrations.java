package io.eluate.line;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.method.LineConditions;
import io.eluate.run.Position;
import io.eluate.run.Role;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The calibrations that a spike or a control has voided, where the laboratory has set that it does. This works from results
 * that ignore such voiding, and passes over those that it would hold, so that no result depends on itself.
 */
final class VoidedCalibrations implements IncrementalFold.Folder<VoidedCalibrations.Verdict, VoidedCalibrations.State> {
    /**
     * How a spike or a control came out for one analyte.
     *
     * @param calibrated where the calibration that it was read against starts
     * @param decided its last deciding injection or, if that is later, that of the sample that it spiked
     */
    record Verdict(String sample, boolean spike, boolean failed, Position calibrated, Position decided) {
        boolean voids(Position calibration, Position injection) {
            return calibrated.equals(calibration) && decided.compareTo(injection) < 0;
        }
    }

    record State(boolean lastSpikeFailed, @Nullable Verdict voiding) {}

    private final Map<String, IncrementalFold<Verdict, State>> folds = new LinkedHashMap<>();

    VoidedCalibrations(List<String> analytes, Checkpoints checkpoints) {

        analytes.forEach(analyte -> folds.put(
                analyte, checkpoints.fold("voided/" + analyte, Verdict.class, State.class, new State(false, null))));
    }

    /** As {@link SampleControls#settle}. Returns where injections must be read again. */
    RangeSet<Position> settle(
            ControlSamples method,
            Collection<RunGroup> earlier,
            List<AssessedSamples.Assessed> reassessed,
            AssessedSamples samples) {
        earlier.stream()
                .filter(test -> test.first().role() != Role.SAMPLE)
                .forEach(test ->
                        folds.values().forEach(fold -> fold.remove(test.first().position())));
        for (AssessedSamples.Assessed sample : reassessed) {
            SampleControls.verdicts(method, sample, samples).stream()
                    .filter(finding -> finding.rule() != Rule.SPIKE_AMOUNT)
                    .forEach(finding -> add(sample, finding, samples));
        }
        RangeSet<Position> changed = TreeRangeSet.create();
        folds.values().forEach(fold -> changed.addAll(fold.refold(this)));
        return changed;
    }

    /** The conditions at a position, with the calibrations that are void there. */
    LineConditions at(Position position, LineConditions conditions) {
        LineConditions voided = conditions;
        for (Map.Entry<String, IncrementalFold<Verdict, State>> fold : folds.entrySet()) {
            AnalyteResponse response = conditions.governing().get(fold.getKey());
            Verdict voiding = fold.getValue().before(position).voiding();
            if (response != null && voiding != null && voiding.voids(response.start(), position)) {
                voided = voided.with(
                        fold.getKey(), voided.stability(fold.getKey()).voidedBy(voiding.sample()));
            }
        }
        return voided;
    }

    @Override
    public State step(Position at, Verdict verdict, State before, List<Finding> findings) {
        Verdict voiding = before.voiding();
        if (voiding != null && voiding.voids(verdict.calibrated(), verdict.decided())) {
            return before;
        }
        boolean action = verdict.failed() && (!verdict.spike() || before.lastSpikeFailed());
        boolean outlived = voiding != null
                && !voiding.calibrated().equals(verdict.calibrated())
                && verdict.calibrated().compareTo(at) < 0;
        return new State(
                verdict.spike() ? verdict.failed() : before.lastSpikeFailed(),
                action ? verdict : outlived ? null : voiding);
    }

    private void add(AssessedSamples.Assessed sample, Finding finding, AssessedSamples samples) {
        String analyte = requireNonNull(finding.about().analyte());
        Position decided = Stream.concat(Stream.of(sample), samples.unspiked(sample).stream())
                .map(it -> it.lastDeciding(analyte).run().position())
                .max(naturalOrder())
                .orElseThrow();
        requireNonNull(folds.get(analyte))
                .put(
                        sample.test().first().position(),
                        new Verdict(
                                sample.result().sample(),
                                finding.rule() == Rule.SPIKE_RECOVERY,
                                finding.failed(),
                                sample.calibrated(analyte),
                                decided));
    }
}
