package io.eluate.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Content;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fact;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.method.Method;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Role;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Facts for a person at a terminal. */
final class FactTables {

    private final PrintWriter out;
    private int entries;
    private int notFinal;
    private int alerts;

    FactTables(PrintWriter out) {
        this.out = out;
    }

    OfflineEvaluation.Summary print(OfflineEvaluation evaluation) {
        OfflineEvaluation.Summary summary = evaluation.evaluate(this::line);
        rejections(summary.rejected());
        println(count(summary.accepted(), "run") + " accepted, "
                + (summary.excluded() == 0 ? "" : summary.excluded() + " excluded, ")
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
        alerts(only(Alert.class, facts));
        println("");
    }

    private void calibrations(List<Calibration> calibrations) {
        var table =
                new Table("CALIBRATION", "ANALYTE", "STATUS", "SLOPE", "INTERCEPT", "R²", "FACTOR", "DETECTION FACTOR");
        for (Calibration calibration : calibrations) {
            String name = named(calibration.code());
            if (calibration.analytes().isEmpty()) {
                table.row(name, "–", "no peak is named for an analyte", "", "", "", "", "");
            }
            for (Calibration.AnalyteFit entry : calibration.analytes()) {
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
        var causes = new Paragraphs();
        // A rejected one is told by its alert.
        calibrations.forEach(it -> explain(
                named(it.code()),
                it.analytes().stream()
                        .filter(entry -> entry.status() == Calibration.Standing.INCOMPLETE)
                        .toList(),
                Calibration.AnalyteFit::analyte,
                Calibration.AnalyteFit::diagnosis,
                causes));
        causes.print(out);
    }

    private void results(List<Result> results) {
        var table = new Table("SAMPLE", "ANALYTE", "RESULT", "STATUS", "FLAGS", "DETERMINATIONS (NOT A RESULT)");
        for (Result result : results) {
            String name = named(result.code())
                    + (result.role() == Role.SAMPLE ? "" : " (" + result.role().code() + ")");
            for (Reason reason : result.heldWithoutEntries().stream().toList()) {
                entries++;
                notFinal++;
                table.row(name, "–", "–", reason.status().code() + ": " + reason.code(), "", "");
            }
            for (ResultEntry entry : result.analytes()) {
                boolean isFinal = entry.status().isFinal();
                entries++;
                notFinal += isFinal ? 0 : 1;
                table.row(
                        name,
                        entry.analyte(),
                        isFinal ? requireNonNull(entry.text()) : "–",
                        entry.status().code()
                                + (entry.reason() == null
                                        ? ""
                                        : ": " + entry.reason().code()),
                        entry.flags().stream().map(Flag::code).collect(joining(", ")),
                        isFinal ? "" : determinations(entry));
                name = "";
            }
        }
        table.print(out);
        var causes = new Paragraphs();
        results.forEach(
                it -> explain(named(it.code()), it.analytes(), ResultEntry::analyte, ResultEntry::diagnosis, causes));
        causes.print(out);
    }

    private static String determinations(ResultEntry entry) {
        return entry.determinations().stream()
                .filter(it -> it.value() != null)
                .map(it -> it.runId() + ": " + figure(requireNonNull(it.value()).doubleValue()) + " "
                        + it.unit().code()
                        + (it.reason() == null
                                ? ""
                                : it.reason() == entry.reason()
                                        ? " (unusable)"
                                        : " (" + it.reason().code() + ")"))
                .collect(joining(", "));
    }

    /** Adds what keeps a result's or a calibration's entries back, with the analytes that share each cause. */
    private static <E> void explain(
            String name,
            List<E> entries,
            Function<E, String> analyte,
            Function<E, @Nullable Diagnosis> diagnosis,
            Paragraphs causes) {
        ListMultimap<Diagnosis, String> analytes =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        entries.forEach(entry ->
                Optional.ofNullable(diagnosis.apply(entry)).ifPresent(it -> analytes.put(it, analyte.apply(entry))));
        for (Diagnosis found : analytes.keySet()) {
            String place = name + " · " + String.join(", ", analytes.get(found));
            String heading = "NOT FINAL · " + found.reason().code() + " · " + place;
            causes.add(
                    Arrays.asList(
                            found.fault(),
                            found.subject(),
                            found.found(),
                            isOfOwnRuns(found) ? null : found.runs(),
                            found.levels()),
                    isOfOwnRuns(found) ? name + " (" + String.join(", ", found.runs()) + ")" : name,
                    analytes.get(found),
                    new Paragraphs.Message(
                            heading, List.of(requireNonNull(found.message()), requireNonNull(found.advice()))));
        }
    }

    /** Such a fault is one cause, in whichever sample's runs it shows. */
    private static boolean isOfOwnRuns(Diagnosis found) {
        Reason reason = found.reason();
        return !found.runs().isEmpty()
                && (reason.status() != Status.HELD
                        || reason == Reason.MIXED_AREA_SOURCES
                        || reason == Reason.CONDITIONS_DIFFER);
    }

    private static String named(Code code) {
        return code.firstRun() == null ? code.name() : code.name() + " (from " + code.firstRun() + ")";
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

    private void alerts(List<Alert> raised) {
        alerts += raised.size();
        var paragraphs = new Paragraphs();
        for (Alert alert : raised) {
            String place = named(new Code(alert.subject(), alert.firstRun()));
            var texts = new ArrayList<>(List.of(alert.message(), alert.advice()));
            List<String> affected = alert.affectedSamples();
            if (affected != null && !affected.isEmpty()) {
                texts.add("Affected samples: " + String.join(", ", affected));
            }
            String heading = Joiner.on(" · ")
                    .skipNulls()
                    .join(alert.severity().name(), alert.rule().code(), place, alert.analyte(), alert.clause());
            paragraphs.add(
                    cause(alert),
                    place,
                    Stream.ofNullable(alert.analyte()).toList(),
                    new Paragraphs.Message(heading, texts));
        }
        paragraphs.print(out);
    }

    /** An alert with a figure of its own is its own cause, unless that says only how far the times or the same standards are off. */
    private static Object cause(Alert alert) {
        Diagnosis found = alert.diagnosis();
        if (found != null) {
            return Arrays.asList(
                    alert.rule(), found.fault(), found.found(), found.levels().isEmpty() ? null : found.runs());
        }
        return alert.observed() != null && alert.rule() != Rule.RETENTION_TIME
                ? alert
                : Arrays.asList(alert.rule(), alert.severity(), alert.cause());
    }

    private void rejections(List<OfflineEvaluation.Rejected> rejections) {
        if (rejections.isEmpty()) {
            return;
        }
        heading("Rejected runs");
        var paragraphs = new Paragraphs();
        for (OfflineEvaluation.Rejected rejected : rejections) {
            Rejection rejection = rejected.content();
            String place = rejected.origin() + (rejection.runId() == null ? "" : " · " + rejection.runId());
            List<String> problems = rejection.problems().stream()
                    .map(problem ->
                            (problem.field().equals("$") ? "the input" : problem.field()) + ": " + problem.message())
                    .toList();
            paragraphs.add(problems, place, List.of(), new Paragraphs.Message(place, problems));
        }
        paragraphs.print(out);
        println("");
    }

    private void heading(String title) {
        println(title + "\n" + "─".repeat(title.length()));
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
