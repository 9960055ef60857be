package io.eluate.intake;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Expectation;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.metrology.Decimals;
import io.eluate.run.Acquisition;
import io.eluate.run.StandardLot;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a run states of how it was made. A stated field overrules the same thing in the run's file. */
final class AcquisitionReader {
    private AcquisitionReader() {}

    static Acquisition read(JsonField run, @Nullable Method method, Acquisition recorded) {
        Double volume = run.get("injectionUl").optional(JsonField::positive);
        String detector = run.get("detector").optional(JsonField::id);
        JsonField stopped = run.get("interrupted");
        boolean interrupted = stopped.isPresent() ? stopped.flag() : recorded.wasInterrupted();
        return new Acquisition(
                volume != null ? volume : recorded.injectionUl(),
                recorded.dilution(),
                detector != null ? detector : recorded.detector(),
                run.get("areaUnit").optional(JsonField::id),
                interrupted ? true : null,
                run.get("covers").optional(field -> covers(field, method)),
                recorded.faults(),
                recorded.tableAreaPerUnit(),
                run.ignoringProblems().get("overruled").itemsIfAny().stream()
                        .map(JsonField::id)
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** One lot, or a list of them. An expiry date lasts to the end of its day, at the run's offset. */
    static List<StandardLot> standards(JsonField field, ZoneOffset offset) {
        if (!field.isPresent()) {
            return List.of();
        }
        var lots = new ArrayList<StandardLot>();
        for (JsonField item : field.isList() ? field.itemsIfAny() : List.of(field)) {
            if (item.requireObject(Expectation.LOT)) {
                lots.add(new StandardLot(
                        requireNonNullElse(item.get("lot").id(), ""),
                        item.get("purity").optional(AcquisitionReader::purity),
                        item.get("preparedAt")
                                .optional(it -> TimeReader.timeOrDate(it, LocalTime.MIN.atOffset(offset))),
                        item.get("expiresAt")
                                .optional(it -> TimeReader.timeOrDate(
                                        it, LocalTime.of(23, 59, 59).atOffset(offset)))));
            }
        }
        return List.copyOf(lots);
    }

    private static @Nullable BigDecimal purity(JsonField field) {
        BigDecimal purity = field.positiveDecimal();
        if (purity != null && Decimals.above(purity, Decimals.HUNDRED)) {
            field.expected(Expectation.PURITY);
        }
        return purity;
    }

    /** A table may look for other compounds too. */
    private static List<String> covers(JsonField field, @Nullable Method method) {
        return field.items(Expectation.SOUGHT_COMPOUNDS).stream()
                .map(JsonField::text)
                .flatMap(name -> name == null || method == null ? Stream.empty() : method.compoundNamed(name).stream())
                .map(Compound::id)
                .distinct()
                .sorted()
                .toList();
    }
}
