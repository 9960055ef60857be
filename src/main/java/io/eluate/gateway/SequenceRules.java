package io.eluate.gateway;

import io.eluate.method.SequenceRule;
import io.eluate.run.Role;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills in a sheet's rows that have no role, from the {@code sequence} of the method's file. A row's own cells stand. */
final class SequenceRules {
    private SequenceRules() {}

    static List<SequenceEntry> complete(List<SequenceEntry> rows, InstrumentSetup setup) {
        return rows.stream()
                .map(row -> ruleOf(row, setup)
                        .map(rule -> complete(row, rule, setup))
                        .orElse(row))
                .toList();
    }

    /** A row with a role is whole, so that a forgotten preparation is still refused. */
    private static Optional<SequenceRule> ruleOf(SequenceEntry row, InstrumentSetup setup) {
        return setup.method().sequence().stream()
                .filter(rule -> row.get(SequenceColumn.ROLE) == null)
                .filter(rule -> row.names().stream().anyMatch(name -> SequenceRule.fits(rule.name(), name)))
                .findFirst();
    }

    private static SequenceEntry complete(SequenceEntry row, SequenceRule rule, InstrumentSetup setup) {
        var cells = new LinkedHashMap<>(row.cells());
        var objections = new ArrayList<>(row.objections());
        cells.put(heading(SequenceColumn.ROLE), rule.role().code());
        if (rule.role() != Role.CALIBRATION && rule.role() != Role.REFERENCE) {
            cells.remove(heading(SequenceColumn.CALIBRATION)); // a drafted sheet has it in every row
        }
        if (rule.level() != null) {
            cells.putIfAbsent(heading(SequenceColumn.LEVEL), String.valueOf(rule.level()));
        }
        BigDecimal dilution = rule.dilution();
        if (dilution == null || hasPreparation(row)) {
            return new SequenceEntry(row.origin(), cells, true, objections);
        }
        String factor = dilution.stripTrailingZeros().toPlainString();
        cells.put(heading(SequenceColumn.PREPARATION), "x" + factor);
        List<Step> steps = List.of(new Step.ByFactor(dilution.doubleValue()));
        row.names().stream()
                .filter(name ->
                        NamedDilution.contradicting(name, steps, setup.ratio()).isPresent())
                .findFirst()
                .ifPresent(name -> objections.add(new Objection(
                        Overrule.DILUTION,
                        "has another dilution in its name '%s' than the %s that the method's sequence gives '%s'; write its preparation in %s"
                                .formatted(name, factor, rule.name(), row.origin()))));
        return new SequenceEntry(row.origin(), cells, true, objections, factor);
    }

    private static boolean hasPreparation(SequenceEntry row) {
        return Stream.of(
                        SequenceColumn.PREPARATION,
                        SequenceColumn.ALIQUOT,
                        SequenceColumn.FLASK,
                        SequenceColumn.SAMPLE_MASS,
                        SequenceColumn.TOTAL_MASS)
                .map(row::get)
                .anyMatch(Objects::nonNull);
    }

    private static SequenceHeading heading(SequenceColumn column) {
        return new SequenceHeading(column, null);
    }
}
