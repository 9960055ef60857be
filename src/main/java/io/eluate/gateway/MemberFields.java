package io.eluate.gateway;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.run.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes into a run the fields that have a value for each compound, or for each label. */
record MemberFields(Method method, ObjectNode run, Role role) {
    private static final Set<SequenceColumn> OF_STOCK =
            EnumSet.of(SequenceColumn.ABSORBANCE, SequenceColumn.PATH, SequenceColumn.STOCK_DILUTION);
    private static final Set<SequenceColumn> OF_CONTROL =
            EnumSet.of(SequenceColumn.TARGET, SequenceColumn.CERTIFIED_UNCERTAINTY);

    /** Does nothing for a column of another kind. */
    void put(SequenceHeading heading, String cell) throws UnusableInputException {
        SequenceColumn column = heading.column();
        if (!column.hasMembers() || (OF_CONTROL.contains(column) && role != Role.CONTROL)) {
            return;
        }
        if (heading.member() != null) {
            put(column, heading.member(), cell);
        } else if (cell.contains("=") || cell.contains(":")) {
            putPairs(column, cell);
        } else {
            putBare(column, cell);
        }
    }

    private void putPairs(SequenceColumn column, String cell) throws UnusableInputException {
        for (String pair : Splitter.on(';').trimResults().omitEmptyStrings().split(cell)) {
            List<String> sides =
                    Splitter.onPattern("[=:]").limit(2).trimResults().splitToList(pair);
            if (sides.size() < 2) {
                throw unnamed(column);
            }
            put(column, sides.get(0), sides.get(1));
        }
    }

    /** A value needs no name where it can be of only one compound. */
    private void putBare(SequenceColumn column, String cell) throws UnusableInputException {
        List<? extends Compound> meant = column == SequenceColumn.INTERNAL_STANDARDS
                ? method.definition().internalStandards()
                : method.definition().analytes();
        if (column == SequenceColumn.EXCLUDED_ANALYTES) {
            if (TypedText.excludes(cell)) {
                throw new UnusableInputException("needs the analyte and the reason; write name=reason");
            }
        } else if (column == SequenceColumn.CERTIFIED_UNCERTAINTY) {
            run.put(column.field(), TypedText.number(cell)); // the intake knows which analyte is certified
        } else if (meant.size() == 1 && column != SequenceColumn.LABELS) {
            put(column, meant.get(0).id(), cell);
        } else {
            throw unnamed(column);
        }
    }

    private void put(SequenceColumn column, String name, String value) throws UnusableInputException {
        if (column == SequenceColumn.LABELS) {
            run.withObjectProperty(column.field()).put(name, value);
            return;
        }
        String id = method.compoundNamed(name).map(Compound::id).orElse(name);
        if (column == SequenceColumn.EXCLUDED_ANALYTES) {
            exclude(id, value);
            return;
        }
        boolean ofInternalStandard = column == SequenceColumn.CONCENTRATIONS
                && method.definition().internalStandards().stream()
                        .anyMatch(standard -> standard.id().equals(id));
        String field = (ofInternalStandard ? SequenceColumn.INTERNAL_STANDARDS : column).field();
        boolean ofStock = OF_STOCK.contains(column);
        String key = column == SequenceColumn.STOCK_DILUTION ? "dilution" : ofStock ? field : id;
        if (run.path(field).isNumber()) {
            throw new UnusableInputException("stands beside a value that does not say of what it is; keep one column");
        }
        ObjectNode parent =
                ofStock ? run.withObjectProperty("stock").withObjectProperty(id) : run.withObjectProperty(field);
        if (parent.has(key)) {
            throw new UnusableInputException("is a second value for " + id);
        }
        parent.put(key, column == SequenceColumn.STOCK_DILUTION ? TypedText.unweighed(value) : TypedText.number(value));
    }

    private void exclude(String analyte, String reason) throws UnusableInputException {
        if (reason.isEmpty() || TypedText.isYes(reason)) {
            throw new UnusableInputException("needs the reason why " + analyte + " is left out");
        }
        if (!TypedText.excludes(reason)) {
            return;
        }
        // The service would pass the field over, and the analyte would count.
        if (role != Role.CALIBRATION) {
            throw new UnusableInputException(
                    "applies only to a calibration's standards; clear it, or exclude the whole injection");
        }
        run.withObjectProperty(SequenceColumn.EXCLUDED_ANALYTES.field()).put(analyte, reason);
    }

    private static UnusableInputException unnamed(SequenceColumn column) {
        return new UnusableInputException(
                "does not say of what; write name=value, or put the name in the heading after '" + column.field()
                        + "'");
    }
}
