package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.file.DefinitionException;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.performance.Performance;
import io.eluate.performance.PerformanceReview;
import io.eluate.performance.Period;
import io.eluate.run.Line;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import io.eluate.wording.PerformanceWording;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "performance",
        description = {
            "Works out the laboratory's own precision, bias and uncertainty from files of runs, beside the method's.",
            "It prints the YAML that would adopt them, and changes nothing."
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:every run was accepted, whether or not the figures meet the method's",
            "1:a run was rejected, and the figures lack it",
            "2:a file, a date, a method definition or a setting could not be used"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  eluate performance --from 2026-01-01 --to 2026-06-30 runs.jsonl",
            "  eluate export | eluate performance --format json -"
        })
final class PerformanceCommand implements Callable<Integer> {
    private static final int REJECTED = 1;

    @Mixin
    private RunFiles files;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = Day.class,
            description = "The first day, such as 2026-01-01, by each instrument's own clock.")
    private @Nullable LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            converter = Day.class,
            description = "The last day, which is included.")
    private @Nullable LocalDate to;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "table",
            description = "table (the default), or json: one object a line.")
    private EvaluateCommand.Format format;

    @Mixin
    private CatalogFlags flags;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        var period = new Period(from, to);
        if (period.endsBeforeItStarts()) {
            return fail("--to " + to + " is before --from " + from);
        }
        MethodCatalog catalog;
        OfflineEvaluation evaluation;
        try {
            catalog = flags.catalog();
            evaluation = files.read(
                    catalog,
                    flags.language(),
                    new Settings().get(LimitSettings.class).limits(),
                    this::say);
        } catch (DefinitionException | IllegalArgumentException | RunFiles.UnreadableException e) {
            return fail(String.valueOf(e.getMessage()));
        }

        var review = new PerformanceReview(period);
        List<OfflineEvaluation.Rejected> rejected = evaluation
                .evaluate((line, method, facts) -> add(review, line, method, facts))
                .rejected();
        PrintWriter out = spec.commandLine().getOut();
        if (format == EvaluateCommand.Format.JSON) {
            printJson(review.performance(), out);
        } else {
            PerformanceTables.print(
                    new PerformanceWording(
                            flags.language(),
                            review.performance(),
                            line -> catalog.methodFor(line).definition()),
                    out);
        }
        if (out.checkError()) {
            return fail("cannot write all of the output");
        }
        rejected.forEach(this::tell);
        return rejected.isEmpty() ? ExitCode.OK : REJECTED;
    }

    private void add(PerformanceReview review, Line line, Method method, List<Fact> facts) {
        if (!PerformanceReview.covers(method)) {
            say(line.instrument() + " on " + line.method() + " is left out: the method has no controls or charts");
            return;
        }
        Iterator<Result> results =
                Iterators.filter(Lists.transform(facts, Fact::content).iterator(), Result.class);
        review.add(
                line,
                method,
                Iterators.transform(results, result -> new PerformanceReview.Issued(result, method.definition())));
    }

    private static void printJson(Performance performance, PrintWriter out) {
        performance.controls().forEach(row -> printJson("control", row, out));
        performance.repeatability().forEach(row -> printJson("repeatability", row, out));
        performance.adoptions().forEach(row -> printJson("adoption", row, out));
    }

    private static void printJson(String type, Record row, PrintWriter out) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("type", type);
        json.setAll(Json.read(Json.bytes(row), ObjectNode.class));
        out.append(new String(Json.bytes(json), UTF_8)).append('\n');
    }

    private void tell(OfflineEvaluation.Rejected rejected) {
        say(rejected.origin() + " is rejected, and the figures lack it: "
                + rejected.content().problems().stream()
                        .map(problem -> (problem.field().equals("$") ? "the input" : problem.field()) + ": "
                                + problem.message())
                        .collect(Collectors.joining("; ")));
    }

    private void say(String message) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + message);
    }

    private int fail(String message) {
        say(message);
        return ExitCode.USAGE;
    }

    static final class Day implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            return Period.day(text)
                    .orElseThrow(() -> new TypeConversionException("'" + text + "' is not a date such as 2026-03-02"));
        }
    }
}
