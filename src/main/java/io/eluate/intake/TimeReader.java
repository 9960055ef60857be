package io.eluate.intake;

import io.eluate.fact.Expectation;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a run's times. */
final class TimeReader {
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .parseLenient() // +03, +0300 and +03:00
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private TimeReader() {}

    static @Nullable OffsetDateTime time(JsonField field) {
        String text = field.text(Expectation.TIME);
        if (text == null) {
            return null;
        }
        TemporalAccessor parsed;
        try {
            // RFC 3339 allows a space for the T, and ISO 8601 a decimal comma.
            parsed =
                    TIME.parseBest(text.replace(' ', 'T').replace(',', '.'), OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeException e) {
            field.expected(Expectation.TIME);
            return null;
        }
        if (!(parsed instanceof OffsetDateTime time)) {
            field.expected(Expectation.OFFSET);
            return null;
        }
        if (time.getYear() < 1970 || time.getYear() > 9999) {
            field.expected(Expectation.YEAR);
            return null;
        }
        return time;
    }

    /** A date alone, as a label prints it, stands for this time of its day. */
    static @Nullable OffsetDateTime timeOrDate(JsonField field, OffsetTime ofDay) {
        String text = field.text(Expectation.TIME_OR_DATE);
        try {
            return text == null ? null : LocalDate.parse(text).atTime(ofDay);
        } catch (DateTimeException e) {
            return time(field);
        }
    }
}
