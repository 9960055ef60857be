package io.eluate.gateway;

import io.eluate.method.SequenceRule;
import io.eluate.run.Role;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Fills in a sheet's rows that have no role, from the {@code sequence} of the method's file. A row's own cells stand. */
final class SequenceRules {
    private SequenceRules() {}

    static List<SequenceEntry> complete(List<SequenceEntry> rows, InstrumentSetup setup) {
        return rows.stream()
                .map(row -> ruleOf(row, setup).map(rule -> complete(row, rule)).orElse(row))
                .toList();
    }

    /** A row with a role is whole, so that a forgotten preparation is still refused. */
    private static Optional<SequenceRule> ruleOf(SequenceEntry row, InstrumentSetup setup) {
        return setup.method().sequence().stream()
                .filter(rule -> row.get(SequenceColumn.ROLE) == null)
                .filter(rule -> row.names().stream().anyMatch(name -> SequenceRule.fits(rule.name(), name)))
                .findFirst();
    }

    private static SequenceEntry complete(SequenceEntry row, SequenceRule rule) {
        var cells = new LinkedHashMap<>(row.cells());
        cells.put(heading(SequenceColumn.ROLE), rule.role().code());
        if (rule.role() != Role.CALIBRATION && rule.role() != Role.REFERENCE) {
            cells.remove(heading(SequenceColumn.CALIBRATION)); // a drafted sheet has it in every row
        }
        if (rule.level() != null) {
            cells.putIfAbsent(heading(SequenceColumn.LEVEL), String.valueOf(rule.level()));
        }
        BigDecimal dilution = rule.dilution();
        if (dilution == null || row.hasPreparation()) {
            return new SequenceEntry(row.origin(), cells, true, row.objections());
        }
        String factor = dilution.stripTrailingZeros().toPlainString();
        cells.put(heading(SequenceColumn.PREPARATION), "x" + factor);
        return new SequenceEntry(row.origin(), cells, true, row.objections(), factor);
    }

    private static SequenceHeading heading(SequenceColumn column) {
        return new SequenceHeading(column, null);
    }
}
