package io.eluate.web.console;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;

/** Reads the times in addresses and forms. */
final class FormTimes {
    private FormTimes() {}

    static <T> Optional<T> parse(String text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The start of a day by the service's clock, so many days on. */
    static Optional<Instant> day(String text, int later) {
        return parse(
                text,
                it -> LocalDate.parse(it)
                        .plusDays(later)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant());
    }
}
