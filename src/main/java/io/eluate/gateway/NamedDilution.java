package io.eluate.gateway;

import io.eluate.run.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dilution that is written into a sample's name, as in {@code J-1 x50}, {@code J-1 1:50} or {@code J-1 undiluted}. */
final class NamedDilution {
    private static final String NUMBER = "\\d{1,5}(?:[.,]\\d{1,3})?";
    private static final String WORD = "(?iu:dil(?:ution|uted)?|df|разб(?:авление)?|разв(?:едение)?)[ ._=]{0,2}";
    /** With other figures it may be a date, or a number and a year. */
    private static final String MADE_UP = "(?:0[.,]5|[125]|2[.,]5|10|2[05])/(?:50|100|200|250|500|1000)";

    private static final String NONE = "(?iu:undil(?:uted)?|neat|без разб(?:авления)?|без разведения|неразб\\p{L}*)";

    /** A capital X before a number is more often part of a code. */
    private static final Pattern WRITTEN = Pattern.compile("(?:"
            + String.join(
                    "|",
                    "[ _(](?:" + WORD + ")?1[:+][1-9]\\d{0,3}",
                    "[ _(](?:" + WORD + "[xх×]?|[xх×])" + NUMBER,
                    "[ _(]" + NUMBER + "(?:[xXх×]|[ -]?fold)",
                    "(?<=\\p{L}-?\\d{1,6})[xх×]" + NUMBER,
                    "(?:(?<=\\d.{0,40})[ _(]|[ _(]" + WORD + ")" + MADE_UP,
                    "[ _(]" + NONE)
            + ")(?=[ _)]|$)");

    private static final Pattern FIGURES = Pattern.compile("(" + NUMBER + ")(?:([:+/])(" + NUMBER + "))?");

    private NamedDilution() {}

    static String without(String name) {
        return WRITTEN.matcher(name).replaceAll("");
    }

    /** The factor in the name, if it is neither the whole preparation's nor a step's. */
    static Optional<Double> contradicting(String name, List<Step> steps, @Nullable DilutionRatio ratio) {
        List<List<Double>> named = WRITTEN.matcher(name)
                .results()
                .map(MatchResult::group)
                .map(text -> readings(text, ratio))
                .toList();
        double whole = Step.dilution(steps);
        double product = named.stream().mapToDouble(readings -> readings.get(0)).reduce(1, (one, other) -> one * other);
        if (Preparations.isNear(product, whole)) {
            return Optional.empty();
        }
        List<Double> applied = new ArrayList<>(List.of(whole));
        steps.forEach(step -> applied.add(step.factor()));
        return named.stream()
                .filter(readings -> readings.stream()
                        .noneMatch(factor -> applied.stream().anyMatch(each -> Preparations.isNear(factor, each))))
                .map(readings -> readings.get(0))
                .findFirst();
    }

    /** 1:50 has two, unless the laboratory has said which it means. */
    private static List<Double> readings(String text, @Nullable DilutionRatio ratio) {
        var figures = FIGURES.matcher(text.replace(',', '.'));
        if (!figures.find()) {
            return List.of(1.0);
        }
        double first = Double.parseDouble(figures.group(1));
        if (figures.group(2) == null) {
            return List.of(first);
        }
        double total = Double.parseDouble(figures.group(3)) / first;
        if (figures.group(2).equals(":") && ratio == null) {
            return List.of(total, total + 1);
        }
        boolean addsSolvent =
                figures.group(2).equals("+") || (figures.group(2).equals(":") && ratio == DilutionRatio.SOLVENT);
        return List.of(addsSolvent ? total + 1 : total);
    }
}
