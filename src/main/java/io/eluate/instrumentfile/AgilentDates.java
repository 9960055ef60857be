package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The time of injection as ChemStation stores it, by the laboratory's clock. */
final class AgilentDates {
    private static final List<DateTimeFormatter> FORMS =
            List.of(form("d-MMM-", ", H:mm:ss"), form("M/d/", " h:mm:ss a"), DateTimeFormatter.ISO_LOCAL_DATE_TIME);

    private AgilentDates() {}

    /** In ISO 8601 if it has one of ChemStation's own forms, and else as it is written. */
    static @Nullable String iso(@Nullable String written) {
        LocalDateTime time = parse(written, FORMS);
        return time == null ? written : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }

    /** Null unless its order of day and month is beyond doubt even in a report, which follows the PC's locale. */
    static @Nullable LocalDateTime certain(@Nullable String written) {
        return parse(written, List.of(FORMS.get(0), DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }

    private static @Nullable LocalDateTime parse(@Nullable String written, List<DateTimeFormatter> forms) {
        String text = CharMatcher.whitespace().trimAndCollapseFrom(Strings.nullToEmpty(written), ' ');
        for (DateTimeFormatter form : forms) {
            try {
                return LocalDateTime.parse(text, form);
            } catch (DateTimeParseException otherForm) {
                // The next may fit.
            }
        }
        return null;
    }

    /** Two digits stand for 1970 to 2069, since no run is older. */
    private static DateTimeFormatter form(String beforeYear, String afterYear) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(beforeYear)
                .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
                .appendPattern(afterYear)
                .toFormatter(Locale.US)
                .withResolverStyle(ResolverStyle.STRICT);
    }
}
