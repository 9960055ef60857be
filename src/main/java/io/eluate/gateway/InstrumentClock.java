package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a date and time as an instrument or an analyst wrote it. Either setting is asked for only when it is needed. */
public record InstrumentClock(
        @Nullable ZoneId zone, @Nullable Order order) {
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    private static final String MORNING = "a\\.? ?m\\.?|上午|早上|凌晨|午前|오전|ص|π\\.? ?μ\\.?|vorm\\.?|öö|дп|dop\\.?|de\\.";
    private static final String AFTERNOON = "p\\.? ?m\\.?|下午|午後|오후|م|μ\\.? ?μ\\.?|nachm\\.?|ös|пп|odp\\.?|du\\.";
    /** Vietnamese and Swedish markers are ordinary words before a time, so they count only after it. */
    private static final Pattern WRITTEN = Pattern.compile(
            "(?<date>.*?)"
                    + "(?:(?<![a-zа-я])(?:(?<amBefore>" + MORNING + ")|(?<pmBefore>" + AFTERNOON + ")) ?)?"
                    + "(?<![\\d:])(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
                    + " ?(?:(?:(?<am>" + MORNING + "|sa|fm)|(?<pm>" + AFTERNOON + "|ch|em))(?!\\p{L}))?"
                    + " ?\\(?(?:(?<utc>z|utc|gmt)|(?<zone>[\\p{L}.]+))? ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?|[+-]\\d(?::\\d\\d)?)?\\)?");

    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("t|at|of|um|à|st|nd|rd|th|г|года|в|[年月日년월일]");
    private static final Supplier<Set<String>> WEEKDAYS = Suppliers.memoize(InstrumentClock::weekdays);
    private static final int LONGEST = 100;
    private static final Pattern MONTH = Pattern.compile(
            "(jan|янв)|(feb|фев)|(mar|мар)|(apr|апр)|(may|ма[йя])|(jun|июн)|(jul|июл)|(aug|авг)|(sep|сен)|(oct|окт)|(nov|ноя)|(dec|дек)");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

    OffsetDateTime read(String written) throws UnusableInputException {
        String text = TypedText.fold(written).replaceAll("\\p{Cf}", "");
        Matcher parts = WRITTEN.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            throw notATime();
        }
        try {
            LocalDateTime local = date(parts.group("date")).atTime(time(parts));
            String name = parts.group("zone");
            if (name != null && !(zone != null && ZoneNames.isOf(name, zone)) && !ZoneNames.isKnown(name)) {
                throw unknownWord(name);
            }
            if (parts.group("offset") != null) {
                return local.atOffset(ZoneOffset.of(parts.group("offset").replaceFirst("(?<=[+-])(?=\\d:)", "0")));
            }
            ZoneOffset offset = parts.group("utc") != null ? ZoneOffset.UTC : offset(local);
            if (name != null && zone != null && !ZoneNames.isOf(name, zone) && !ZoneNames.standsFor(name, offset)) {
                throw new UnusableInputException(
                        "is in another zone than --time-zone " + zone
                                + "; correct the flag, or write the time with its offset under 'acquired' in the sequence sheet");
            }
            return local.atOffset(offset);
        } catch (DateTimeException e) {
            throw notATime();
        }
    }

    /** As {@link #read}, but a bare date stands for that time of its day. */
    OffsetDateTime readDay(String written, String timeOfDay) throws UnusableInputException {
        return read(written.contains(":") ? written : written + " " + timeOfDay);
    }

    private ZoneOffset offset(LocalDateTime local) throws UnusableInputException {
        if (zone == null) {
            throw new UnusableInputException("has no offset; give the instrument's --time-zone, such as Europe/Moscow");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new UnusableInputException(
                    ("%s in --time-zone %s, as the clocks changed; write the time with its offset under"
                                    + " 'acquired' in the sequence sheet")
                            .formatted(offsets.isEmpty() ? "never came" : "came twice", zone));
        }
        return offsets.get(0);
    }

    private static LocalTime time(Matcher parts) throws UnusableInputException {
        int hour = Integer.parseInt(parts.group("hour"));
        boolean morning = parts.group("am") != null || parts.group("amBefore") != null;
        boolean afternoon = parts.group("pm") != null || parts.group("pmBefore") != null;
        if (morning && (afternoon || hour > 12)) {
            throw new UnusableInputException(
                    "is both before and after noon; write it under 'acquired' in the sequence sheet");
        }
        if ((morning || afternoon) && hour <= 12) {
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(requireNonNullElse(parts.group("second"), "0")));
    }

    private LocalDate date(String text) throws UnusableInputException {
        List<String> numbers =
                DIGITS.matcher(text).results().map(MatchResult::group).toList();
        for (String word : WORD.matcher(text).results().map(MatchResult::group).toList()) {
            boolean isMonth = numbers.size() == 2 && MONTH.matcher(word).lookingAt();
            if (!isMonth && !FILLER.matcher(word).matches() && !WEEKDAYS.get().contains(word)) {
                throw unknownWord(word);
            }
        }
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
                    .orElseThrow(() -> new UnusableInputException(
                            "is no date in --date-order " + order.name().toLowerCase(Locale.ROOT)));
        }
        List<LocalDate> readings = Arrays.stream(Order.values())
                .flatMap(each -> date(numbers, each).stream())
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw new UnusableInputException("may be %s or %s; give the instrument's --date-order: dmy, mdy or ymd"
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

    private static Set<String> weekdays() {
        return Stream.of("en", "ru", "de", "fr", "es", "it", "pt", "nl", "pl", "zh", "ja", "ko")
                .map(Locale::forLanguageTag)
                .flatMap(locale -> Arrays.stream(DayOfWeek.values())
                        .flatMap(day -> Stream.of(
                                day.getDisplayName(TextStyle.FULL, locale),
                                day.getDisplayName(TextStyle.SHORT, locale))))
                .flatMap(name -> WORD.matcher(TypedText.fold(name)).results().map(MatchResult::group))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** It may mean the afternoon, or another zone. */
    private static UnusableInputException unknownWord(String word) {
        return new UnusableInputException(
                "has the word '%s', which is not understood; write the time as 2026-03-02 13:20 under 'acquired' in the sequence sheet"
                        .formatted(word));
    }

    private static UnusableInputException notATime() {
        return new UnusableInputException("is not a date with a time, such as 2026-03-02 13:20");
    }
}
