package io.eluate.instrumentfile;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that headings and labels state, in English or Russian. */
public final class Units {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d%]");
    private static final Map<Pattern, Double> PER_MINUTE = Map.of(
            Pattern.compile("x?min(ute)?s?|мин(ут[ыа]?)?"), 1.0,
            Pattern.compile("s|sec(ond)?s?|[сc]|сек(унд[ыа]?)?"), 60.0,
            Pattern.compile("ms(ec)?|milliseconds|мс"), 60_000.0,
            Pattern.compile("h|hours|ч"), 1 / 60.0);
    /** A micro sign that went through the wrong code page leaves a bare l, or a stray letter before it. */
    private static final Map<Pattern, Double> MICROLITRES = Map.of(
            Pattern.compile("[uμæ]?l|[âв]μl|microlit(er|re)s?|mm3|мкл|мм3"), 1.0,
            Pattern.compile("ml|cm3|мл|см3"), 1000.0,
            Pattern.compile("nl|нл"), 0.001);

    private static final String SIGNAL =
            "[mµμunpмкнп]{0,2}(?:a\\.?u\\.?|riu|[vsacвa]|см|е\\.?о\\.?п\\.?)|lu|eu|counts?|cps";
    private static final Pattern OF_AREA = Pattern.compile(
            "(?iu)[^*·×]{1,20}[*·×][^*·×]{1,12}|(?:" + SIGNAL + ")(?:[ ._x-]{1,3}(?:s|sec|min|с|сек|мин))?");

    private Units() {}

    /** How many of this unit make a minute, or null if it is no unit of time. */
    public static @Nullable Double perMinute(String unit) {
        return lookUp(PER_MINUTE, unit);
    }

    /** The microlitres in one of this unit, or null if it is no unit of volume. */
    public static @Nullable Double microlitres(String unit) {
        return lookUp(MICROLITRES, unit);
    }

    /** Such as mAU*s or mV.s. Some reports head an area with the bare unit of its signal. */
    public static boolean isOfArea(String text) {
        return OF_AREA.matcher(text).matches();
    }

    /** Lower case and plain width, without spaces or punctuation. */
    static String key(String text) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    private static @Nullable Double lookUp(Map<Pattern, Double> units, String unit) {
        String key = key(unit);
        return units.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(key).matches())
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(null);
    }
}
