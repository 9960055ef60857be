package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.StatedCondition;
import io.eluate.run.Role;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes into a run how its injection was made, and from what. The entry's word replaces the instrument's. */
record ConditionFields(InstrumentSetup setup, ObjectNode run, Role role) {
    /** The service reads these from a file for itself, so they are stated only for peaks that the gateway has read. */
    void putOwn(ExportedInjection injection) {
        TableRow row = injection.row();
        InstrumentFile.Channel table = injection.asOverruled();
        if (row == null && table == null) {
            return;
        }
        if (injection.header().injectionUl() != null) {
            run.put("injectionUl", injection.header().injectionUl());
        }
        if (injection.header().interrupted()) {
            run.put("interrupted", true);
        }
        if (table != null) {
            putText("detector", table.detector());
            putText("areaUnit", table.areaUnit());
        } else if (row != null) {
            Set<String> detectors = row.conditions().detectors();
            // Each dye has its own channel, and one table may hold fewer dyes than another.
            boolean byWavelength =
                    setup.method().compounds().stream().allMatch(compound -> compound.wavelengthNm() != null);
            putText("detector", byWavelength && detectors.size() > 1 ? null : String.join(", ", detectors));
            putText("areaUnit", String.join(", ", row.conditions().areaUnits()));
            row.covers().stream().distinct().forEach(run.putArray("covers")::add);
        }
    }

    /** Does nothing for a column of another kind. */
    void put(SequenceHeading heading, String cell) throws UnusableInputException {
        String field = heading.column().field();
        switch (heading.column()) {
            case INJECTION_VOLUME -> {
                Double volume = StatedCondition.microlitres(requireNonNullElse(heading.member(), ""), cell);
                if (volume == null) {
                    throw new UnusableInputException("is not a volume above zero, such as 20 or 20 µL");
                }
                run.put(field, volume);
            }
            case DETECTOR, AREA_UNIT -> run.put(field, cell);
            case INTERRUPTED -> run.put(field, TypedText.yesOrNo(cell));
            case COVERS -> TypedText.list(cell).forEach(run.putArray(field)::add);
            case LOT, PURITY, STANDARD_PREPARED, EXPIRES -> {
                // On a sample's row a lot and its expiry are the product's.
                if (role != Role.SAMPLE) {
                    putStandard(heading.column(), cell);
                }
            }
            case PREPARED -> {
                if (!RunDrafter.OF_SAMPLES.contains(role)) {
                    putStandard(SequenceColumn.STANDARD_PREPARED, cell);
                } else {
                    // From midnight a bare date can only overstate the sample's age.
                    run.put(field, time(cell, "00:00"));
                }
            }
            default -> {}
        }
    }

    private void putStandard(SequenceColumn column, String cell) throws UnusableInputException {
        ObjectNode standards = run.withObjectProperty("standards");
        if (!standards.has("lot")) {
            standards.put("lot", "not stated"); // a run must have one, and an expiry counts without it too
        }
        switch (column) {
            case LOT -> standards.put("lot", cell);
            case PURITY -> standards.put("purity", purity(cell));
            case EXPIRES -> standards.put("expiresAt", time(cell, "23:59:59"));
            default -> {
                if (!standards.has("preparedAt")) {
                    standards.put("preparedAt", time(cell, "00:00"));
                }
            }
        }
    }

    private static BigDecimal purity(String cell) throws UnusableInputException {
        BigDecimal percent = TypedText.number(CharMatcher.anyOf("% ≥>").trimFrom(cell));
        if (percent.compareTo(BigDecimal.ONE) <= 0 && !cell.contains("%")) {
            throw new UnusableInputException(
                    "looks like a fraction, which a spreadsheet makes of 99 %; write the percentage, such as 99");
        }
        return percent;
    }

    private String time(String cell, String timeOfDay) throws UnusableInputException {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(setup.clock().readDay(cell, timeOfDay));
    }

    private void putText(String field, @Nullable String text) {
        if (!Strings.isNullOrEmpty(text)) {
            run.put(field, text);
        }
    }
}
