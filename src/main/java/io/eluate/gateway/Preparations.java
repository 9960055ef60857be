package io.eluate.gateway;

import com.google.common.base.Splitter;
import io.eluate.run.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a cell such as {@code 5/100; x2}. What could mean two dilutions is rejected. */
final class Preparations {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
    private static final String AMOUNT = NUMBER + " ?(ml|мл|cm3|см3|g|г)?";
    private static final Pattern MADE_UP = Pattern.compile(AMOUNT + " ?(?:/|->|→|in|to|в|до) ?" + AMOUNT);
    private static final Pattern PARTS = Pattern.compile(NUMBER + " ?([:+]) ?" + NUMBER);
    private static final Pattern FACTOR = Pattern.compile("([xх×*] ?|в )?" + NUMBER + "( ?[xх×]| ?-?fold| раза?)?");
    private static final Pattern DATE = Pattern.compile(
            "\\d+([./-])\\d+\\1\\d+.*|\\d+:\\d+:\\d+.*|\\d+:\\d+ ?[ap]m|0\\d[.:/].*|\\d+[ ./-]\\p{L}{3,4}\\.?([ ./-]\\d+)?|\\p{L}{3,4}[ ./-]\\d+");

    /** With a bare number on either side, as in {@code 2, 5}. */
    private static final Pattern SPACED_COMMA = Pattern.compile("(?:^|; ?|, )\\d+, \\d|\\d, \\d+(?:$|;|, )");

    private static final Set<String> UNDILUTED =
            TypedText.setOf("none|no|neat|undiluted|нет|без разбавления|без разведения|неразбавленная|неразбавленный");

    /** A spreadsheet keeps a date as its count of days since 1900, which has five digits. */
    private static final double DAY_COUNTS = 10_000;

    private Preparations() {}

    /** An entry's steps, from its preparation or its amounts. None if it gives neither. */
    static List<Step> of(SequenceEntry entry, @Nullable DilutionRatio ratio) throws UnusableInputException {
        String cell = entry.get(SequenceColumn.PREPARATION);
        var steps = new ArrayList<Step>(cell == null ? List.of() : read(cell, ratio));
        String mass = entry.get(SequenceColumn.SAMPLE_MASS);
        String total = entry.get(SequenceColumn.TOTAL_MASS);
        if (mass != null && total != null) {
            steps.add(new Step.ByMass(number(mass), number(total)));
        }
        String aliquot = entry.get(SequenceColumn.ALIQUOT);
        String flask = entry.get(SequenceColumn.FLASK);
        if (aliquot != null && flask != null) {
            steps.add(new Step.ByVolume(number(aliquot), unweighed(flask)));
        }
        return steps;
    }

    /** A factor that is typed into an instrument's software is rounded: 33.3 for 3/100. */
    static boolean isNear(double factor, double other) {
        return Math.abs(factor / other - 1) <= 0.01;
    }

    static List<Step> read(String cell, @Nullable DilutionRatio ratio) throws UnusableInputException {
        if (UNDILUTED.contains(TypedText.key(cell))) {
            return List.of();
        }
        if (SPACED_COMMA.matcher(TypedText.fold(cell)).find()) {
            throw new UnusableInputException(
                    "may hold a decimal comma or two steps; take out the space, or put a semicolon between steps");
        }
        var steps = new ArrayList<Step>();
        for (String step : Splitter.onPattern(";|,? (then|затем) |, ")
                .trimResults()
                .omitEmptyStrings()
                .split(TypedText.fold(cell))) {
            steps.add(step(step, ratio));
        }
        if (steps.isEmpty()) {
            throw unknown();
        }
        return steps.equals(List.of(new Step.ByFactor(1))) ? List.of() : steps;
    }

    private static Step step(String text, @Nullable DilutionRatio ratio) throws UnusableInputException {
        if (DATE.matcher(text).matches()) {
            throw damaged();
        }
        Matcher madeUp = MADE_UP.matcher(text);
        if (madeUp.matches()) {
            boolean byMass = isMass(madeUp.group(2));
            if (byMass != isMass(madeUp.group(4))) {
                throw new UnusableInputException(
                        "mixes a mass and a volume; write 5/100 for millilitres, or 1.25 g/25 g");
            }
            double taken = number(madeUp.group(1));
            return byMass
                    ? new Step.ByMass(taken, number(madeUp.group(3)))
                    : new Step.ByVolume(taken, unweighed(madeUp.group(3)));
        }
        Matcher parts = PARTS.matcher(text);
        if (parts.matches()) {
            return parts(parts, parts.group(2).equals("+") ? DilutionRatio.SOLVENT : ratio);
        }
        Matcher factor = FACTOR.matcher(text);
        if (!factor.matches()) {
            throw unknown();
        }
        double times = unweighed(factor.group(2));
        if (factor.group(1) == null && factor.group(3) == null && (times < 1 || times >= DAY_COUNTS)) {
            throw damaged();
        }
        return new Step.ByFactor(times);
    }

    private static Step parts(Matcher parts, @Nullable DilutionRatio ratio) throws UnusableInputException {
        if (ratio == null) {
            throw new UnusableInputException(
                    "may count the whole or only the solvent after the colon; write %s/%s or %1$s+%2$s, or give --ratio"
                            .formatted(parts.group(1), parts.group(3)));
        }
        double taken = number(parts.group(1));
        double other = unweighed(parts.group(3));
        return new Step.ByVolume(taken, ratio == DilutionRatio.TOTAL ? other : taken + other);
    }

    private static double unweighed(String text) throws UnusableInputException {
        return TypedText.unweighed(text).doubleValue();
    }

    private static double number(String text) throws UnusableInputException {
        return TypedText.number(text).doubleValue();
    }

    private static boolean isMass(@Nullable String unit) {
        return "g".equals(unit) || "г".equals(unit);
    }

    private static UnusableInputException damaged() {
        return new UnusableInputException("looks like a date or a time, which a spreadsheet makes of 5/10 or 1:20;"
                + " format the column as text and type it again, or write 5 to 10 or x20");
    }

    private static UnusableInputException unknown() {
        return new UnusableInputException(
                "is not a preparation; expected such as 5/100, 1.25 g/25 g, x20 or undiluted");
    }
}
