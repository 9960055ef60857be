package io.eluate.method.cocoa;

import com.google.common.collect.Lists;
import io.eluate.fact.Alert;
import io.eluate.fact.Determination;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.EntryVerdict;
import io.eluate.method.Finding;
import io.eluate.method.UsedDeterminations;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A chocolate's total fat, from its Soxhlet weighings (7.3.3). */
final class TotalFat {
    /** In g/100g. Under it, the two weights are in different units. */
    private static final BigDecimal LEAST = BigDecimal.ONE;

    private final CocoaDefinition definition;
    private final ChocolateCalculation calculation;
    private final List<Run> weighings;
    private final UsedDeterminations<Run> selection;
    private final List<Finding> findings = new ArrayList<>();
    private final EntryVerdict verdict;

    TotalFat(CocoaDefinition definition, List<Run> weighings) {
        this.definition = definition;
        this.calculation = new ChocolateCalculation(definition);
        this.weighings = weighings;
        if (weighings.isEmpty()) {
            selection = UsedDeterminations.undecided(weighings);
            verdict = new EntryVerdict.NotFinal(Fault.NO_WEIGHING.diagnosis());
            return;
        }
        BigDecimal allowed = definition.weighingsAgreeWithin();
        Acceptance acceptance =
                Acceptance.singleOrByNewPair(weighings, pair -> !Decimals.above(difference(pair), allowed));
        selection = UsedDeterminations.of(weighings, acceptance);
        verdict = acceptance instanceof Acceptance.Accepted accepted
                ? reported(selection.deciding(), accepted.basis())
                : EntryVerdict.NotFinal.after(acceptance, weighings);
        if (weighings.size() > 1) {
            Finding.about(Rule.REPEATABILITY, weighings.get(1), CocoaEntry.TOTAL_FAT.code())
                    .measuring(difference(weighings), allowed)
                    .because(Alert.Cause.ABSOLUTE_DIFFERENCE)
                    .after(acceptance)
                    .ifPresent(findings::add);
        }
    }

    Optional<BigDecimal> value() {
        return verdict instanceof EntryVerdict.Reported reported ? Optional.of(reported.value()) : Optional.empty();
    }

    List<Finding> findings() {
        return findings;
    }

    ResultEntry entry() {
        return verdict.entry(
                CocoaEntry.TOTAL_FAT.code(),
                definition.cite(definition.reporting(CocoaEntry.TOTAL_FAT).clause()),
                weighings.size() == 1 ? Set.of(Flag.SINGLE_WEIGHING) : Set.of(),
                weighings.stream().map(this::listed).toList());
    }

    private EntryVerdict reported(List<Run> deciding, Basis basis) {
        EntryVerdict.Reported reported =
                calculation.totalFat(Lists.transform(deciding, this::percent), basis, Worksheet.UNRECORDED);
        BigDecimal mean = reported.working().unrounded();
        return Decimals.below(mean, LEAST)
                ? new EntryVerdict.NotFinal(Fault.FAT_IMPOSSIBLE.in(deciding).measuring(mean, LEAST))
                : reported;
    }

    private Determination listed(Run run) {
        return new Determination(
                run.runId(),
                run.revision(),
                null,
                weights(run),
                percent(run),
                ChocolateCalculation.UNIT,
                selection.uses(run),
                null,
                selection.leftOut(run),
                null);
    }

    /** Of the first two. */
    private BigDecimal difference(List<Run> runs) {
        return ChocolateCalculation.difference(
                List.of(percent(runs.get(0)), percent(runs.get(1))), Worksheet.UNRECORDED);
    }

    private BigDecimal percent(Run run) {
        return calculation.fatContent(weights(run), Worksheet.UNRECORDED);
    }

    private static Determination.Weights weights(Run run) {
        var weighing = (Purpose.Weighing) run.purpose();
        return new Determination.Weights(weighing.chocolateG(), weighing.fatG());
    }
}
