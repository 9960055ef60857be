package io.eluate.method.cocoa;

import com.google.common.collect.Lists;
import io.eluate.fact.Alert.Cause;
import io.eluate.fact.Determination;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.EntryVerdict;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.UsedDeterminations;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One chocolate's result, from its injections and its weighings. */
final class ChocolateResult {

    private final CocoaDefinition definition;
    private final CocoaDefinition.Equivalents equivalents;
    private final ChocolateCalculation calculation;
    private final TotalFat totalFat;
    private final List<FatInjection> injections;
    private final UsedDeterminations<FatInjection> selection;

    /** Absent with no usable injection. */
    private final @Nullable Acceptance acceptance;

    ChocolateResult(CocoaDefinition definition, List<Injection> runs) {
        this.definition = definition;
        this.equivalents = definition.equivalents();
        this.calculation = new ChocolateCalculation(definition);
        this.totalFat = new TotalFat(
                definition,
                runs.stream()
                        .map(Injection::run)
                        .filter(run -> !run.role().isInjection())
                        .toList());
        this.injections = runs.stream()
                .filter(it -> it.run().role().isInjection())
                .map(it -> new FatInjection(definition, it))
                .toList();
        List<FatInjection> usable =
                injections.stream().filter(it -> it.unusable().isEmpty()).toList();
        this.acceptance = usable.isEmpty() ? null : Acceptance.singleOrByNewPair(usable, this::agree);
        this.selection =
                acceptance == null ? UsedDeterminations.undecided(usable) : UsedDeterminations.of(usable, acceptance);
    }

    List<ResultEntry> entries() {
        return Arrays.stream(CocoaEntry.values()).map(this::entry).toList();
    }

    List<Finding> findings() {
        var findings = new ArrayList<>(totalFat.findings());
        List<FatInjection> judged = selection.judged();
        if (acceptance != null && judged.size() > 1) {
            Finding pair = Finding.about(Rule.REPEATABILITY, judged.get(1).run(), CocoaEntry.CBE.code());
            difference(judged)
                    .map(apart ->
                            pair.measuring(apart, equivalents.repeatability()).because(Cause.ABSOLUTE_DIFFERENCE))
                    .orElseGet(() -> pair.because(Cause.VERDICTS_DIFFER))
                    .after(acceptance)
                    .ifPresent(findings::add);
        }
        if (verdict(CocoaEntry.CBE) instanceof EntryVerdict.Reported cbe
                && Decimals.above(cbe.value(), equivalents.legalLimit())) {
            Finding over = Finding.about(Rule.CBE_LIMIT, injections.get(0).run(), CocoaEntry.CBE.code())
                    .measuring(cbe.value(), equivalents.legalLimit());
            findings.add(
                    Decimals.above(cbe.value(), equivalents.legalLimit().add(equivalents.error()))
                            ? over.action()
                            : over.warning());
        }
        return findings;
    }

    private ResultEntry entry(CocoaEntry entry) {
        if (entry == CocoaEntry.TOTAL_FAT) {
            return totalFat.entry();
        }
        List<Determination> listed = injections.stream()
                .map(it -> it.listed(selection, figures -> value(entry, figures), entry == CocoaEntry.CBE_IN_FAT))
                .toList();
        var flags = EnumSet.noneOf(Flag.class);
        selection.bearing().forEach(injection -> flags.addAll(injection.flags()));
        if (Injection.apart(Lists.transform(selection.deciding(), FatInjection::run))) {
            flags.add(Flag.REPLICATES_APART);
        }
        return verdict(entry)
                .entry(entry.code(), definition.cite(definition.reporting(entry).clause()), flags, listed);
    }

    private EntryVerdict verdict(CocoaEntry entry) {
        if (acceptance == null) {
            return new EntryVerdict.NotFinal(
                    injections.isEmpty()
                            ? Fault.NO_INJECTION.diagnosis()
                            : injections.get(injections.size() - 1).unusable().orElseThrow());
        }
        if (!(acceptance instanceof Acceptance.Accepted accepted)) {
            return EntryVerdict.NotFinal.after(acceptance, Lists.transform(selection.judged(), FatInjection::run));
        }
        List<FatInjection> deciding = selection.deciding();

        List<BigDecimal> values = deciding.stream()
                .map(it -> value(entry, it.figures()))
                .filter(Objects::nonNull)
                .toList();
        return calculation.verdict(
                entry, deciding.get(0).figures().detected(), values, accepted.basis(), Worksheet.UNRECORDED);
    }

    private @Nullable BigDecimal value(CocoaEntry entry, FatFigures figures) {
        return calculation.value(entry, figures, totalFat.value().orElse(null), Worksheet.UNRECORDED);
    }

    /** A pair agrees if it has one verdict, and equivalents no further apart than r (11.2). */
    private boolean agree(List<FatInjection> pair) {
        return pair.get(0).figures().detected() == pair.get(1).figures().detected()
                && difference(pair)
                        .filter(apart -> Decimals.above(apart, equivalents.repeatability()))
                        .isEmpty();
    }

    /** Between the first two's equivalents in chocolate, where both have them. */
    private Optional<BigDecimal> difference(List<FatInjection> some) {
        BigDecimal one = value(CocoaEntry.CBE, some.get(0).figures());
        BigDecimal other = value(CocoaEntry.CBE, some.get(1).figures());
        return one == null || other == null
                ? Optional.empty()
                : Optional.of(ChocolateCalculation.difference(List.of(one, other), Worksheet.UNRECORDED));
    }
}
