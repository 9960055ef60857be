package io.eluate.gateway;

import io.eluate.instrumentfile.CellOptions;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.method.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the gateway is told of its instrument.
 *
 * @param sheet the one sequence sheet; without it, a file goes by the nearest sheet in its folder or above
 * @param defaults for the columns that a row leaves empty
 * @param overruled the objections that are set aside for all injections
 * @param worksheet the one to take from a workbook of several sequences
 */
public record InstrumentSetup(
        String instrument,
        Method method,
        FileLimits limits,
        InstrumentClock clock,
        @Nullable Path sheet,
        List<NamePattern> patterns,
        @Nullable DilutionRatio ratio,
        Defaults defaults,
        @Nullable String worksheet,
        @Nullable Timetable timetable,
        CellOptions.@Nullable DecimalMark decimalMark,
        Set<Overrule> overruled,
        HeadingMap headings) {

    TableOptions tableOptions() {
        return new TableOptions(method, headings, worksheet, timetable != null);
    }

    /** For a table whose rows are judged one by one, each by its own row of the sheet. */
    CellOptions ofTables() {
        return new CellOptions(decimalMark, false, false);
    }

    /** For a file of one injection. */
    CellOptions ofFiles() {
        return new CellOptions(
                decimalMark, overruled.contains(Overrule.ERROR_CELL), overruled.contains(Overrule.EMPTY_AREA));
    }

    public record Defaults(@Nullable String use, @Nullable String channel) {}

    /** When the injections of a sequence table were made, if neither it nor the sheet says. */
    public record Timetable(String first, Duration interval) {}
}
