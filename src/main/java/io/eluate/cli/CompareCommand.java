package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.method.comparison.Comparison;
import io.eluate.method.comparison.ComparisonRequest;
import io.eluate.method.file.DefinitionException;
import io.eluate.metrology.Decimals;
import io.eluate.wording.ProblemWording;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Says whether two laboratories' results for one sample agree.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:they were compared, whether compatible or not",
            "2:an argument, a method definition or a setting could not be used"
        },
        footerHeading = "%nExample:%n",
        footer = {"  eluate compare --method gost-r-55339 --analyte nitrate 20 22"})
final class CompareCommand implements Callable<Integer> {
    @Option(names = "--method", required = true, paramLabel = "ID", description = "The method, such as gost-r-55339.")
    private String method;

    @Option(
            names = "--analyte",
            required = true,
            paramLabel = "NAME",
            description = "The analyte, by any of its names.")
    private String analyte;

    @Parameters(index = "0", paramLabel = "X1", description = "The first laboratory's result.")
    private String x1;

    @Parameters(index = "1", paramLabel = "X2", description = "The second's, in the same unit.")
    private String x2;

    @Option(names = "--n1", paramLabel = "N", defaultValue = "", description = "Determinations behind X1 (default: 2).")
    private String n1;

    @Option(names = "--n2", paramLabel = "N", defaultValue = "", description = "Determinations behind X2 (default: 2).")
    private String n2;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "table",
            description = "table (the default), or json.")
    private EvaluateCommand.Format format;

    @Mixin
    private CatalogFlags flags;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        var problems = new ArrayList<Problem>();
        Optional<Comparison> comparison;
        try {
            comparison = new ComparisonRequest(method, analyte, x1, x2, n1, n2).judge(flags.catalog(), problems);
        } catch (DefinitionException e) {
            complain(String.valueOf(e.getMessage()));
            return ExitCode.USAGE;
        }
        problems.forEach(problem -> complain(problem.field() + " " + ProblemWording.ENGLISH.message(problem)));
        comparison.ifPresent(this::print);
        return comparison.isPresent() ? ExitCode.OK : ExitCode.USAGE;
    }

    private void print(Comparison comparison) {
        PrintWriter out = spec.commandLine().getOut();
        if (format == EvaluateCommand.Format.JSON) {
            out.println(new String(Json.bytes(comparison), UTF_8));
            return;
        }
        out.printf(
                "%s: %s (%s)%n",
                comparison.analyte(), comparison.compatible() ? "compatible" : "not compatible", comparison.clause());
        // Enough decimals that a near miss does not look like a tie.
        int decimals = 2;
        while (!comparison.compatible()
                && shown(comparison.observed(), decimals).equals(shown(comparison.limit(), decimals))) {
            decimals++;
        }
        out.printf("  difference  %s %s%n", shown(comparison.observed(), decimals), comparison.unit());
        out.printf("  limit       %s %s%n", shown(comparison.limit(), decimals), comparison.unit());
        if (comparison.isoLimit() != null) {
            out.printf(
                    "  ISO 5725-6  %s %s, for information%n",
                    shown(comparison.isoLimit(), decimals), comparison.unit());
        }
        if (comparison.mean() != null) {
            out.printf("  mean        %s%n", comparison.mean().toPlainString());
        }
    }

    private static String shown(BigDecimal figure, int decimals) {
        return Decimals.tidy(Decimals.round(figure, decimals)).toPlainString();
    }

    private void complain(String message) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + message);
    }
}
