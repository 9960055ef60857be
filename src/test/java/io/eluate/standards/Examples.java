package io.eluate.standards;

import static io.eluate.testing.Bench.peak;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the worked examples share: lines to run them on, and facts in a form that fits a cell of a table. */
public final class Examples {
    private Examples() {}

    public static String methodOf(String analyte) {
        return switch (analyte) {
            case "sucrose", "glucose", "fructose", "sorbitol" -> Bench.SUGARS;
            case "chloride", "nitrate", "phosphate", "sulfate" -> Bench.ANIONS;
            case "beta-carotene", "lutein", "lycopene" -> Bench.CAROTENOIDS;
            default -> Bench.DYES;
        };
    }

    /** A line on which these analytes elute at 10, 20, … minutes and give 100 area units per unit of concentration. */
    public static Bench calibrated(String... analytes) {
        var bench = new Bench(methodOf(analytes[0]));
        bench.calibrate("cal", analytes);
        return bench;
    }

    /** One injection of the calibration "cal". */
    public static ObjectNode standard(Bench bench, int level, ObjectNode... peaks) {
        return bench.run("calibration", peaks).put("calibration", "cal").put("level", level);
    }

    /** One injection for each value, on a {@link #calibrated} line. */
    public static List<ObjectNode> measure(
            Bench bench, String sample, String analyte, double dilution, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> bench.inject(sample, dilution, peak(analyte, 100 * value / dilution)))
                .toList();
    }

    /** Restates the run's dilution as one by mass. */
    public static void byMass(ObjectNode run) {
        double dilution = run.at("/preparation/0/factor").asDouble();
        run.putArray("preparation").addObject().put("sampleG", 2).put("totalG", 2 * dilution);
    }

    public static double[] numbers(String spaced) {
        return Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(spaced)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The analyte's entry in the calibration "cal". */
    public static Calibration.AnalyteFit fit(Bench bench, String analyte) {
        return bench.facts(Calibration.class).stream()
                .filter(calibration -> calibration.calibration().equals("cal"))
                .flatMap(calibration -> calibration.analytes().stream())
                .filter(entry -> entry.analyte().equals(analyte))
                .findFirst()
                .orElseThrow();
    }

    /** An entry's status, then its value, limit or reason: "reported 20.00", "below-range 1.00", "held mixed-units". */
    public static String outcome(Bench bench, String sample, String analyte) {
        ResultEntry entry = bench.entry(sample, analyte);
        Object detail =
                entry.reason() != null ? entry.reason().code() : entry.value() != null ? entry.value() : entry.limit();
        return entry.status().code() + (detail == null ? "" : " " + detail);
    }

    /** A rule's alerts in order, as in "warning 20 against 6; action 25 against 6", or "none". */
    public static String alerts(Bench bench, Rule rule) {
        return listed(bench.alerts(rule).stream().map(it -> it.severity().code() + against(it.observed(), it.limit())));
    }

    /** A rule's checks in order, as in "glucose passed 4.2 against 4.2", or "none". */
    public static String checks(Bench bench, Rule rule) {
        return listed(bench.facts(Check.class).stream()
                .filter(it -> it.rule() == rule)
                .map(it -> it.analyte() + (it.passed() ? " passed" : " failed") + against(it.observed(), it.limit())));
    }

    /** The fields for which runs were rejected. */
    public static List<String> refusedFields(Bench bench) {
        return bench.facts(Rejection.class).stream()
                .flatMap(rejection -> rejection.problems().stream())
                .map(Problem::field)
                .toList();
    }

    /** To four decimals at the most. */
    public static String figure(BigDecimal value) {
        return value.setScale(4, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    private static String against(BigDecimal observed, BigDecimal limit) {
        return observed == null ? "" : " " + figure(observed) + " against " + figure(limit);
    }

    private static String listed(Stream<String> facts) {
        return facts.reduce((some, next) -> some + "; " + next).orElse("none");
    }
}
