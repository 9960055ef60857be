package io.eluate.performance;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Days by each instrument's own clock, so that the same runs give the same figures anywhere. Both ends belong to it, and may be open. */
public record Period(@Nullable LocalDate from, @Nullable LocalDate to) {

    /** A date such as 2026-03-02. */
    public static Optional<LocalDate> day(String text) {
        try {
            return text.matches("\\d{4}-\\d\\d-\\d\\d") ? Optional.of(LocalDate.parse(text)) : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public boolean endsBeforeItStarts() {
        return from != null && to != null && to.isBefore(from);
    }

    public boolean contains(OffsetDateTime time) {
        LocalDate day = time.toLocalDate();
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }

    /** When it starts by the earliest clock. */
    public @Nullable Instant earliestStart() {
        return from == null ? null : from.atStartOfDay().toInstant(ZoneOffset.MAX);
    }

    /** When it is over by the latest clock. */
    public @Nullable Instant latestEnd() {
        return to == null ? null : to.plusDays(1).atStartOfDay().toInstant(ZoneOffset.MIN);
    }
}
