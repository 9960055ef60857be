package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.run.Role;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An injection as an {@link ExportSurvey} finds it.
 *
 * @param file its path from the export folder
 * @param number its place in a file of several injections
 * @param acquired its time as written
 * @param hasSheet whether a sequence sheet speaks for its folder
 * @param stated what its row or else its export says that it is
 * @param covers the compounds that a table has a column for, even if it has no peak there
 */
public record SurveyedInjection(
        String file,
        @Nullable Integer number,
        @Nullable String name,
        @Nullable String acquired,
        boolean hasSheet,
        @Nullable Stated stated,
        List<Channel> channels,
        List<String> covers) {

    /**
     * What an injection is said to be.
     *
     * @param hasConcentrations whether its row gives them, so that the method need not
     */
    public record Stated(Role role, @Nullable Integer level, boolean bySheet, boolean hasConcentrations) {}

    /** A detector's peaks: the vendor's, or else those that Eluate finds in the signal. */
    public record Channel(String name, List<InstrumentFile.TablePeak> peaks) {}

    public boolean is(Role role) {
        return stated != null && stated.role() == role;
    }

    /** Empty if it has none, or if a gateway with this clock would refuse it. */
    public Optional<OffsetDateTime> time(InstrumentClock clock) {
        try {
            return acquired == null ? Optional.empty() : Optional.of(clock.read(acquired));
        } catch (UnusableInputException unreadable) {
            return Optional.empty();
        }
    }
}
