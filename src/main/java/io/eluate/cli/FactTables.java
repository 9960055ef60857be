package io.eluate.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.Flag;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.intake.Replay;
import io.eluate.method.Method;
import io.eluate.run.Line;
import io.eluate.run.Role;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Facts for a person at a terminal. */
final class FactTables {
    private static final int TEXT_WIDTH = 100;
    private static final String INDENT = "      ";

    private final PrintWriter out;
    private int entries;
    private int notFinal;
    private int alerts;

    FactTables(PrintWriter out) {
        this.out = out;
    }

    Replay.Summary print(Replay replay) {
        Replay.Summary summary = replay.evaluate(this::line);
        rejections(summary.rejected());
        println(count(summary.accepted(), "run") + " accepted, "
                + (summary.repeats() == 0 ? "" : summary.repeats() + " sent again, ")
                + summary.rejected().size() + " rejected. "
                + count(entries - notFinal, "result") + " final, " + notFinal + " not final. "
                + count(alerts, "alert") + ".");
        return summary;
    }

    private void line(Line line, Method method, List<Fact> facts) {
        heading(line.instrument() + " · " + method.standard().en());
        calibrations(only(Calibration.class, facts));
        results(only(Result.class, facts));
        checks(only(Check.class, facts));
        only(Alert.class, facts).forEach(this::alert);
        println("");
    }

    private void calibrations(List<Calibration> calibrations) {
        var table =
                new Table("CALIBRATION", "ANALYTE", "STATUS", "SLOPE", "INTERCEPT", "R²", "FACTOR", "DETECTION FACTOR");
        for (Calibration calibration : calibrations) {
            String name = calibration.calibration();
            for (Calibration.Entry entry : calibration.analytes()) {
                table.row(
                        name,
                        entry.analyte(),
                        entry.status().code(),
                        figure(entry.slope()),
                        figure(entry.intercept()),
                        figure(entry.r2()),
                        figure(entry.factor()),
                        figure(entry.detectionFactor()));
                name = "";
            }
        }
        table.print(out);
    }

    private void results(List<Result> results) {
        var table = new Table("SAMPLE", "ANALYTE", "RESULT", "STATUS", "FLAGS");
        for (Result result : results) {
            String name = result.sample()
                    + (result.role() == Role.SAMPLE ? "" : " (" + result.role().code() + ")");
            if (result.analytes().isEmpty()) {
                entries++;
                notFinal++;
                table.row(name, "–", "–", "held: no-calibration", "");
            }
            for (ResultEntry entry : result.analytes()) {
                boolean isFinal = entry.status().isFinal();
                entries++;
                notFinal += isFinal ? 0 : 1;
                table.row(
                        name,
                        entry.analyte(),
                        isFinal ? entry.text() : "–",
                        entry.status().code()
                                + (entry.reason() == null
                                        ? ""
                                        : ": " + entry.reason().code()),
                        entry.flags().stream().map(Flag::code).collect(joining(", ")));
                name = "";
            }
        }
        table.print(out);
    }

    private void checks(List<Check> checks) {
        var table = new Table("CHECK", "PASSED", "FAILED");
        checks.stream()
                .collect(groupingBy(Check::rule, TreeMap::new, Collectors.toList()))
                .forEach((rule, ofRule) -> {
                    long passed = ofRule.stream().filter(Check::passed).count();
                    table.row(rule.code(), String.valueOf(passed), String.valueOf(ofRule.size() - passed));
                });
        table.print(out);
    }

    private void alert(Alert alert) {
        alerts++;
        println("\n  "
                + Joiner.on(" · ")
                        .skipNulls()
                        .join(
                                alert.severity().name(),
                                alert.rule().code(),
                                alert.subject(),
                                alert.analyte(),
                                alert.clause()));
        paragraph(alert.message());
        paragraph(alert.advice());
        List<String> affected = alert.affectedSamples();
        if (affected != null && !affected.isEmpty()) {
            paragraph("Affected samples: " + String.join(", ", affected));
        }
    }

    private void rejections(List<Replay.Rejected> rejections) {
        if (rejections.isEmpty()) {
            return;
        }
        heading("Rejected runs");
        println("");
        for (Replay.Rejected rejected : rejections) {
            Rejection rejection = rejected.refused().content();
            println("  " + rejected.origin() + (rejection.runId() == null ? "" : " · " + rejection.runId()));
            for (Problem problem : rejection.problems()) {
                paragraph((problem.field().equals("$") ? "the input" : problem.field()) + ": " + problem.message());
            }
        }
        println("");
    }

    private void heading(String title) {
        println(title + "\n" + "─".repeat(title.length()));
    }

    private void paragraph(String text) {
        var row = new StringBuilder();
        for (String word : Splitter.on(' ').split(text)) {
            if (!row.isEmpty() && row.length() + word.length() >= TEXT_WIDTH) {
                println(INDENT + row);
                row.setLength(0);
            }
            row.append(row.isEmpty() ? "" : " ").append(word);
        }
        println(INDENT + row);
    }

    private void println(String text) {
        out.append(text).append('\n');
    }

    private static <T extends Content> List<T> only(Class<T> type, List<Fact> facts) {
        return facts.stream()
                .map(Fact::content)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static String figure(@Nullable Double value) {
        return value == null
                ? ""
                : BigDecimal.valueOf(value)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
