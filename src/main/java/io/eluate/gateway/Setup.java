package io.eluate.gateway;

import io.eluate.export.FileLimits;
import io.eluate.method.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the gateway is told of its instrument.
 *
 * @param sheet the one sequence sheet; without it, a file goes by the nearest sheet in its folder or above
 * @param defaults for the columns that a row leaves empty
 * @param worksheet the one to take from a workbook of several sequences
 */
public record Setup(
        String instrument,
        Method method,
        FileLimits limits,
        InstrumentClock clock,
        @Nullable Path sheet,
        List<NamePattern> patterns,
        @Nullable Ratio ratio,
        Defaults defaults,
        @Nullable String worksheet,
        @Nullable Timetable timetable) {

    public record Defaults(@Nullable String use, @Nullable String channel) {}

    /** When the injections of a sequence table were made, if neither it nor the sheet says. */
    public record Timetable(String first, Duration interval) {}
}
