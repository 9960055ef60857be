package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a date and time as an instrument or an analyst wrote it. Either setting is asked for only when it is needed. */
public record InstrumentClock(
        @Nullable ZoneId zone, @Nullable Order order) {
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    private static final Pattern WRITTEN = Pattern.compile(
            "(?<date>.*?)[ t,]+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
                    + " ?(?:(?<half>[ap])\\.?m\\.?)? ?\\(?(?:(?<utc>z|utc|gmt)|[a-z]{3,5})? ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?|[+-]\\d)?\\)?");
    private static final Pattern MONTH = Pattern.compile(
            "(jan|янв)|(feb|фев)|(mar|мар)|(apr|апр)|(may|ма[йя])|(jun|июн)|(jul|июл)|(aug|авг)|(sep|сен)|(oct|окт)|(nov|ноя)|(dec|дек)");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

    OffsetDateTime read(String written) throws Unusable {
        Matcher parts = WRITTEN.matcher(TypedText.fold(written));
        if (!parts.matches()) {
            throw notATime();
        }
        try {
            LocalDateTime local = date(parts.group("date")).atTime(time(parts));
            if (parts.group("offset") != null) {
                return local.atOffset(ZoneOffset.of(parts.group("offset")));
            }
            return local.atOffset(parts.group("utc") != null ? ZoneOffset.UTC : offset(local));
        } catch (DateTimeException e) {
            throw notATime();
        }
    }

    private ZoneOffset offset(LocalDateTime local) throws Unusable {
        if (zone == null) {
            throw new Unusable("has no offset; give the instrument's --time-zone, such as Europe/Moscow");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new Unusable(("%s in --time-zone %s, as the clocks changed; write the time with its offset under"
                            + " 'acquired' in the sequence sheet")
                    .formatted(offsets.isEmpty() ? "never came" : "came twice", zone));
        }
        return offsets.get(0);
    }

    private static LocalTime time(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null && hour <= 12) {
            hour = hour % 12 + (parts.group("half").equals("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(requireNonNullElse(parts.group("second"), "0")));
    }

    private LocalDate date(String text) throws Unusable {
        List<String> numbers =
                DIGITS.matcher(text).results().map(MatchResult::group).toList();
        Matcher month = MONTH.matcher(text);
        if (numbers.size() == 2 && month.find()) {
            String number = String.valueOf(IntStream.rangeClosed(1, 12)
                    .filter(i -> month.group(i) != null)
                    .sum());
            boolean yearFirst = numbers.get(0).length() == 4
                    || (order == Order.YMD && numbers.get(1).length() < 4);
            return date(List.of(numbers.get(0), number, numbers.get(1)), yearFirst ? Order.YMD : Order.DMY)
                    .orElseThrow(InstrumentClock::notATime);
        }
        if (numbers.size() != 3) {
            throw notATime();
        }
        if (numbers.get(0).length() == 4) {
            return date(numbers, Order.YMD).orElseThrow(InstrumentClock::notATime);
        }
        if (order != null) {
            return date(numbers, order)
                    .orElseThrow(() -> new Unusable(
                            "is no date in --date-order " + order.name().toLowerCase(Locale.ROOT)));
        }
        List<LocalDate> readings = Arrays.stream(Order.values())
                .flatMap(each -> date(numbers, each).stream())
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw new Unusable("may be %s or %s; give the instrument's --date-order: dmy, mdy or ymd"
                    .formatted(readings.get(0), readings.get(1)));
        }
        return readings.stream().findFirst().orElseThrow(InstrumentClock::notATime);
    }

    private static Optional<LocalDate> date(List<String> numbers, Order order) {
        int year = Integer.parseInt(numbers.get(order.name().indexOf('Y')));
        try {
            // Two digits stand for 1970 to 2069, since no run is older.
            return Optional.of(LocalDate.of(
                    year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
                    Integer.parseInt(numbers.get(order.name().indexOf('M'))),
                    Integer.parseInt(numbers.get(order.name().indexOf('D')))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Unusable notATime() {
        return new Unusable("is not a date with a time, such as 2026-03-02 13:20");
    }
}
