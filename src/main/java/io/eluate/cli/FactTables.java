package io.eluate.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import io.eluate.fact.Alert;
import io.eluate.fact.AnalyteEntry;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Conformity;
import io.eluate.fact.Content;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fact;
import io.eluate.fact.Flag;
import io.eluate.fact.JudgedLimit;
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
import io.eluate.wording.ConformityWording;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import io.eluate.wording.StepWording;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Facts for a person at a terminal. */
final class FactTables {

    private final PrintWriter out;

    /** Absent unless the steps are asked for. */
    private final @Nullable Language stepsIn;

    private int entries;
    private int notFinal;
    private int alerts;

    FactTables(PrintWriter out, @Nullable Language stepsIn) {
        this.out = out;
        this.stepsIn = stepsIn;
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
        if (stepsIn != null) {
            steps(
                    new MethodWording(new Phrases(stepsIn, "report"), method.definition()),
                    only(Result.class, facts),
                    only(Calibration.class, facts));
        }
        conformity(only(Conformity.class, facts));
        checks(only(Check.class, facts));
        alerts(only(Alert.class, facts));
        println("");
    }

    private void calibrations(List<Calibration> calibrations) {
        var table =
                new Table("CALIBRATION", "ANALYTE", "STATUS", "SLOPE", "INTERCEPT", "R²", "FACTOR", "DETECTION FACTOR");
        var words = new Phrases(Language.EN, "terms");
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
                        entry.r2() == null ? "" : words.r2Figure(entry.r2()),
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
        results.forEach(it -> explain(named(it.code()), it.analytes(), causes));
        causes.print(out);
    }

    private void steps(MethodWording method, List<Result> results, List<Calibration> calibrations) {
        for (Result result : results) {
            for (ResultEntry entry :
                    Iterables.filter(result.analytes(), it -> it.status().isFinal())) {
                println("\n  " + named(result.code()) + " · " + method.name(entry.analyte()) + " · "
                        + method.words().text(entry));
                for (StepWording.Row step : method.steps().of(result, entry, calibrations)) {
                    println("      " + (step.runId() == null ? "" : step.runId() + " · ") + step.what()
                            + (step.working().isEmpty() ? "" : ": " + step.working())
                            + (step.clause().isEmpty() ? "" : "  [" + step.clause() + "]"));
                }
            }
        }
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
    private static void explain(String name, List<? extends AnalyteEntry> entries, Paragraphs causes) {
        for (var shared : AnalyteEntry.byDiagnosis(entries).entrySet()) {
            Diagnosis found = shared.getKey();
            String place = name + " · " + String.join(", ", shared.getValue());
            String heading = "NOT FINAL · " + found.reason().code() + " · " + place;
            causes.add(
                    Arrays.asList(
                            found.fault(),
                            found.subject(),
                            found.found(),
                            isOfOwnRuns(found) ? null : found.runs(),
                            found.levels()),
                    isOfOwnRuns(found) ? name + " (" + String.join(", ", found.runs()) + ")" : name,
                    shared.getValue(),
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

    private void conformity(List<Conformity> judged) {
        var table = new Table("SAMPLE", "SPECIFICATION", "LIMIT", "REQUIRED", "FOUND", "OUTCOME");
        var wording = new ConformityWording(new Phrases(Language.EN, "terms"));
        for (Conformity conformity : judged) {
            String sample = named(new Code(conformity.sample(), conformity.firstRun()));
            String specification = conformity.specification();
            for (JudgedLimit limit : conformity.limits()) {
                table.row(
                        sample,
                        specification,
                        limit.name(),
                        wording.requirement(limit),
                        wording.found(limit),
                        wording.outcome(limit));
                sample = "";
                specification = "";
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
