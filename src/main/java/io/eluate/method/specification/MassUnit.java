package io.eluate.method.specification;

import com.google.common.base.CharMatcher;
import io.eluate.fact.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of mass in a volume or in a mass.
 *
 * @param power of ten that makes it g/L or g/kg
 */
record MassUnit(int power, boolean perVolume) {
    private static final Pattern FORM = Pattern.compile("([^/]+)/(100)?(.+)");

    private static final Map<String, Integer> GRAMS = Map.ofEntries(
            Map.entry("kg", 3),
            Map.entry("кг", 3),
            Map.entry("g", 0),
            Map.entry("г", 0),
            Map.entry("mg", -3),
            Map.entry("мг", -3),
            Map.entry("μg", -6),
            Map.entry("ug", -6),
            Map.entry("мкг", -6),
            Map.entry("ng", -9),
            Map.entry("нг", -9));

    private static final Map<String, Integer> LITRES =
            Map.of("l", 0, "л", 0, "dm3", 0, "дм3", 0, "ml", -3, "мл", -3, "cm3", -3, "см3", -3);

    /** Empty for a unit of any other kind. */
    static Optional<MassUnit> of(Unit unit) {
        // NFKC makes 3 of ³, and one letter of the two μ.
        Matcher parts = FORM.matcher(CharMatcher.whitespace()
                .removeFrom(Normalizer.normalize(unit.code(), Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT));
        Integer mass = parts.matches() ? GRAMS.get(parts.group(1)) : null;
        if (mass == null) {
            return Optional.empty();
        }
        int power = parts.group(2) == null ? mass : mass - 2;
        return Optional.ofNullable(LITRES.get(parts.group(3)))
                .map(litres -> new MassUnit(power - litres, true))
                .or(() -> Optional.ofNullable(GRAMS.get(parts.group(3)))
                        .map(grams -> new MassUnit(power - grams + 3, false)));
    }
}
