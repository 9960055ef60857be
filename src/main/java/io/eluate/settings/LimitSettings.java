package io.eluate.settings;

import static io.eluate.intake.InputLimits.DEFAULT;

import io.eluate.instrumentfile.FileLimits;
import io.eluate.intake.InputLimits;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.spi.Converter;

/** How much one run may ask of Eluate. A limit that is unset or empty is that of {@link InputLimits#DEFAULT}. */
@ConfigMapping(prefix = "eluate.limits")
public interface LimitSettings {
    OptionalInt recordBytes();

    OptionalInt depth();

    OptionalInt peaks();

    OptionalInt idLength();

    Optional<@WithConverter(TimeWithUnit.class) Duration> ahead();

    OptionalInt fileBytes();

    OptionalInt unzippedBytes();

    OptionalInt points();

    /** Throws a {@link SettingException} for a limit that is out of its range. */
    default InputLimits limits() {
        FileLimits files = DEFAULT.files();
        return new InputLimits(
                count("record-bytes", recordBytes().orElse(DEFAULT.recordBytes()), 1 << 30),
                count("depth", depth().orElse(DEFAULT.depth()), 500),
                count("peaks", peaks().orElse(DEFAULT.peaks()), 1_000_000),
                // Several ids share one index entry, which PostgreSQL holds to 2,704 bytes.
                count("id-length", idLength().orElse(DEFAULT.idLength()), DEFAULT.idLength()),
                ahead().orElse(DEFAULT.ahead()),
                new FileLimits(
                        count("file-bytes", fileBytes().orElse(files.fileBytes()), 1 << 30),
                        count("unzipped-bytes", unzippedBytes().orElse((int) files.unzippedBytes()), 1 << 30),
                        count("points", points().orElse(files.points()), 100_000_000)));
    }

    private static int count(String name, int value, int most) {
        if (value < 1 || value > most) {
            throw new SettingException("eluate.limits." + name, value, "expected a whole number from 1 to " + most);
        }
        return value;
    }

    /** Quarkus's own converter would read a bare 24 as seconds, and takes a negative time. */
    final class TimeWithUnit implements Converter<Duration> {
        private static final long serialVersionUID = 1;

        @Override
        public Duration convert(String text) {
            Matcher parts = Pattern.compile("(?:PT?)?(\\d{1,7})([DHMS])")
                    .matcher(text.strip().toUpperCase(Locale.ROOT));
            if (!parts.matches()) {
                throw new IllegalArgumentException("expected a time such as 30m, 12h or 1d");
            }
            return Duration.parse((parts.group(2).equals("D") ? "P" : "PT") + parts.group(1) + parts.group(2));
        }
    }
}
