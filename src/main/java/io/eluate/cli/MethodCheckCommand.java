package io.eluate.cli;

import static java.util.stream.Collectors.joining;

import io.eluate.method.Compound;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.SequenceRule;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.Procedures;
import io.eluate.method.file.DefinitionException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Lists every mistake in method files and settings, with its line, or says what was understood.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:there is no mistake", "1:there are mistakes", "2:an argument could not be used"},
        footerHeading = "%nExamples:%n",
        footer = {"  eluate method check methods/anions.yaml", "  eluate method check methods --settings settings.yaml"
        })
final class MethodCheckCommand implements Callable<Integer> {
    private static final int MISTAKES = 1;

    @Parameters(paramLabel = "PATH", arity = "0..*", description = "Method files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "The laboratory's settings, to check against these methods and the built-in ones.")
    private @Nullable Path settings;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        if (paths.isEmpty() && settings == null) {
            throw new ParameterException(spec.commandLine(), "Name a method file, a folder of them, or --settings");
        }
        MethodCatalog catalog;
        try {
            catalog = MethodCatalog.ofFiles(paths, settings);
        } catch (DefinitionException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return MISTAKES;
        }
        PrintWriter out = spec.commandLine().getOut();
        catalog.ownFiles().forEach((id, file) -> describe(catalog.method(id).orElseThrow(), file, out));
        if (settings != null) {
            out.printf("%s: no mistakes%n", settings);
        }
        return ExitCode.OK;
    }

    private static void describe(Method method, Path file, PrintWriter out) {
        Definition definition = method.definition();
        out.printf("%s: no mistakes%n", file);
        out.printf(
                "  %s: %s (%s)%n",
                method.id(), definition.title().en(), method.standard().en());
        Procedures.BUILT_IN.summary(definition).forEach(line -> out.printf("  %s%n", line));
        compounds("analyte", definition.analytes()).print(out);
        compounds("internal standard", definition.internalStandards()).print(out);
        var rules = new Table("injection", "role", "level", "dilution");
        for (SequenceRule rule : method.sequence()) {
            rules.row(
                    rule.name(),
                    rule.role().code(),
                    Objects.toString(rule.level(), ""),
                    rule.dilution() == null ? "" : rule.dilution().toPlainString());
        }
        rules.print(out);
        out.println();
    }

    private static Table compounds(String kind, List<? extends Compound> compounds) {
        var table = new Table(kind, "time, min", "levels");
        compounds.forEach(it -> table.row(it.id(), numbers(it.retentionMin()), numbers(it.levels())));
        return table;
    }

    /** Semicolons, so that a split decimal comma shows. */
    private static String numbers(List<Double> numbers) {
        return numbers.stream()
                .map(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
                .collect(joining("; "));
    }
}
