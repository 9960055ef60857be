package io.eluate.method.externalstandard;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How great a unit of content is, with a litre taken as a kilogram.
 *
 * @param molar whether it counts moles, and not grams
 * @param exponent the power of ten of one unit, in grams or moles per litre
 */
record UnitScale(boolean molar, int exponent) {
    private static final Pattern RATIO = Pattern.compile("([pnuµμm]?)(g|mol)/(100)?(mL|ml|cm3|cm³|g|L|l|dm3|dm³|kg)");
    private static final Map<String, Integer> PREFIXES =
            Map.of("p", -12, "n", -9, "u", -6, "µ", -6, "μ", -6, "m", -3, "", 0);
    private static final Map<String, String> SYNONYMS = Map.of("%", "g/100g", "ppm", "mg/kg", "ppb", "ug/kg");

    /** A unit is any text, so one that is not known here differs from nothing. */
    static boolean differ(String one, String other) {
        return of(one).flatMap(scale -> of(other).filter(it -> !it.equals(scale)))
                .isPresent();
    }

    private static Optional<UnitScale> of(String unit) {
        String spelt = SYNONYMS.getOrDefault(unit, unit).replace(" ", "").replaceFirst("^(.?)M$", "$1mol/L");
        Matcher parts = RATIO.matcher(spelt);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int amount = (parts.group(4).matches("m[Ll]|cm.|g") ? -3 : 0) + (parts.group(3) == null ? 0 : 2);
        return Optional.of(
                new UnitScale(parts.group(2).equals("mol"), PREFIXES.getOrDefault(parts.group(1), 0) - amount));
    }
}
