package io.eluate.method.file;

import com.google.common.base.CharMatcher;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers that people type. */
public final class TypedNumbers {
    static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private static final int MOST_DECIMALS = 9;
    private static final int LARGEST_COUNT = 100_000;
    private static final double LARGEST = 1e9;

    private TypedNumbers() {}

    /** With a decimal point or a decimal comma. */
    public static Optional<BigDecimal> parse(String text) {
        String typed = CharMatcher.whitespace().trimFrom(text).replace('−', '-');
        return NUMBER.matcher(typed).matches()
                ? Optional.of(Decimals.tidy(new BigDecimal(typed.replace(',', '.'))))
                : Optional.empty();
    }

    public static Optional<Integer> whole(String text, int least, int most) {
        return parse(text)
                .filter(number -> number.scale() == 0 && number.doubleValue() >= least && number.doubleValue() <= most)
                .map(BigDecimal::intValue);
    }

    static int leastCount(String key) {
        return key.equals("decimals") ? 0 : 1;
    }

    static int mostCount(String key) {
        return key.equals("decimals") || key.equals("significantDigits") ? MOST_DECIMALS : LARGEST_COUNT;
    }

    static @Nullable Integer count(YamlKey place, String key) {
        int least = leastCount(key);
        int most = mostCount(key);
        Integer count = whole(place.text(), least, most).orElse(null);
        if (count == null || MAY_BE_THOUSANDS.matcher(place.text()).matches()) {
            place.expected("a whole number from " + least + " to " + most);
            return null;
        }
        return count;
    }

    static @Nullable BigDecimal decimal(YamlKey place, boolean signed) {
        String text = place.text();
        BigDecimal number = parse(text).orElse(null);
        if (number == null || (number.signum() <= 0 && !signed)) {
            place.expected(signed ? "a number" : "a number above zero, with no unit");
        } else if (MAY_BE_THOUSANDS.matcher(text).matches()) {
            place.expected(
                    text.replace(',', '.') + " or " + text.replace(",", "") + ", as the comma could mean either");
        } else if (number.signum() != 0 && Math.abs(Math.log(number.abs().doubleValue())) > Math.log(LARGEST)) {
            place.expected("a number from 1e-9 to 1e9");
        } else {
            return number;
        }
        return null;
    }
}
