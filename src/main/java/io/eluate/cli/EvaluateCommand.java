package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.fact.Fact;
import io.eluate.intake.InputLimits;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.file.DefinitionException;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "evaluate",
        description = "Turns files of runs into their calibrations, results and alerts, without starting the service.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:every run was accepted",
            "1:a run was rejected",
            "2:a file, a method definition or a setting could not be used"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  eluate evaluate docs/examples/glucose.jsonl",
            "  eluate evaluate --format json runs.jsonl > facts.jsonl"
        })
final class EvaluateCommand implements Callable<Integer> {
    private static final int REJECTED = 1;
    private static final int UNUSABLE = 2;

    enum Format {
        TABLE,
        JSON
    }

    @Mixin
    private RunFiles files;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "table",
            description = "table (the default), or json: one fact a line.")
    private Format format;

    @Option(names = "--steps", description = "Also print how each final result was worked out, step by step.")
    private boolean steps;

    @Mixin
    private CatalogFlags flags;

    @Option(
            names = "--specifications",
            paramLabel = "DIR",
            description = "A folder of the laboratory's product limits.")
    void specifications(@Nullable String folder) {
        flags.specifications(folder);
    }

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        if (steps && format == Format.JSON) {
            return fail("--steps needs --format table: facts carry no steps");
        }
        OfflineEvaluation evaluation;
        try {
            InputLimits limits = new Settings().get(LimitSettings.class).limits();
            MethodCatalog catalog = flags.catalog();
            catalog.unmeasuredLimits().forEach(this::say);
            evaluation = files.read(catalog, flags.language(), limits, this::say);
        } catch (DefinitionException | IllegalArgumentException | RunFiles.UnreadableException e) {
            return fail(String.valueOf(e.getMessage()));
        }
        PrintWriter out = spec.commandLine().getOut();
        OfflineEvaluation.Summary summary = format == Format.JSON
                ? printJson(evaluation, out)
                : new FactTables(out, steps ? flags.language() : null).print(evaluation);
        if (out.checkError()) {
            return fail("cannot write all of the output");
        }
        return summary.rejected().isEmpty() ? 0 : REJECTED;
    }

    private static OfflineEvaluation.Summary printJson(OfflineEvaluation evaluation, PrintWriter out) {
        Consumer<Fact> print =
                fact -> out.append(new String(fact.draft().issue(1), UTF_8)).append('\n');
        OfflineEvaluation.Summary summary = evaluation.evaluate((line, method, facts) -> facts.forEach(print));
        summary.rejected().forEach(rejected -> print.accept(rejected.fact()));
        return summary;
    }

    static String cause(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    private void say(String message) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + message);
    }

    private int fail(String message) {
        say(message);
        return UNUSABLE;
    }

    static final class EncodingName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is not an encoding, such as UTF-8 or windows-1251");
            }
        }
    }
}
