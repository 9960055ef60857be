package io.eluate.cli;

import static io.eluate.method.file.YamlKey.FILL_IN;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.eluate.drafting.Draft;
import io.eluate.gateway.ExportSurvey;
import io.eluate.gateway.SurveyedInjection;
import io.eluate.gateway.WatchedFolder;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.Procedures;
import io.eluate.method.file.DefinitionException;
import io.eluate.method.file.MethodSchema;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Drafts a method file and a sequence sheet from an instrument's exports.",
            "What only the analyst knows is marked FILL-IN. No concentration or dilution is guessed, and a file that is already there is kept as it is.%n"
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:the drafts are there",
            "1:nothing could be read or written",
            "2:an argument could not be used"
        },
        footerHeading = "%nExample:%n",
        footer = "  eluate method new export --id anions --time-zone Europe/Moscow")
final class MethodNewCommand implements Callable<Integer> {
    private static final int FAILED = 1;

    @Parameters(paramLabel = "EXPORT-FOLDER", description = "One sequence's exports, with its subfolders.")
    private Path exports;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The method's id (default: the folder's name, or own-method).")
    private @Nullable String id;

    @Option(
            names = "--methods",
            paramLabel = "DIR",
            defaultValue = "methods",
            description = "Where the method file goes (default: ${DEFAULT-VALUE}).")
    private Path methods;

    @Mixin
    private DraftFlags flags;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        try {
            return run();
        } catch (IOException e) {
            return fail("cannot write the drafts: %s: %s. --methods and --sheet name other places"
                    .formatted(e.getMessage(), EvaluateCommand.cause(e)));
        } catch (IllegalArgumentException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
    }

    private int run() throws IOException {
        if (!Files.isDirectory(exports)) {
            throw usage(exports + " is not a folder");
        }
        String method = id != null ? id : idOf(exports.toRealPath());
        MethodCatalog.faultOfId(method).ifPresent(fault -> {
            throw usage("--id " + fault);
        });
        Path sheet = flags.sheet();
        boolean newSheet = sheet != null && !isThere(sheet);
        var folder = new WatchedFolder(exports, newSheet ? null : sheet, flags.ignored(), Duration.ZERO);
        if (folder.contains(methods)) {
            throw usage("the gateway would take %s for an export; work from outside %s, or give --methods"
                    .formatted(methods, exports));
        }
        FileLimits limits = new Settings().get(LimitSettings.class).limits().files();
        var survey = new ExportSurvey(folder, !newSheet, names -> flags.setup(names, limits));
        survey.unread()
                .forEach((file, cause) ->
                        spec.commandLine().getErr().println(Inspection.printable("NOT READ " + file + ": " + cause)));
        if (survey.injections().isEmpty()) {
            return fail(exports + " has no injection that can be read");
        }
        Draft draft = flags.draft(survey.injections());
        write(draft, method, survey.injections());
        printNextSteps(draft, method);
        return ExitCode.OK;
    }

    private void write(Draft draft, String method, List<SurveyedInjection> injections) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        String compounds = draft.analytes().stream()
                .map(it -> it.name() != null
                        ? it.name()
                        : String.format(Locale.ROOT, "a peak at %.2f min", it.retentionMin()))
                .collect(joining(", "));
        out.println(Inspection.printable("Read %d injection%s, with %s."
                .formatted(
                        injections.size(),
                        injections.size() == 1 ? "" : "s",
                        compounds.isEmpty() ? "no peak" : compounds)));
        Files.createDirectories(methods);
        create(methods.resolve(MethodSchema.FILE_NAME), Procedures.BUILT_IN.schema());
        Path file = methods.resolve(method + ".yaml");
        String text = draft.methodText(method);
        if (create(file, text)) {
            out.printf("Wrote %s, with %d places marked %s.%n", file, text.split(FILL_IN, -1).length - 1, FILL_IN);
            writeSheet(draft, injections, draft.open());
            out.printf("%nFill in the method file. ");
        } else {
            out.printf(
                    "Kept %s as it is. If this sequence has other concentrations or dilutions, write them in its sheet.%n",
                    file);
            Optional<Method> kept = methodIn(file);
            writeSheet(draft, injections, kept.map(draft::unknownTo).orElseGet(draft::open));
            kept.flatMap(draft::calibrationWarning).ifPresent(warning -> out.println("WARNING: " + warning));
            out.println();
        }
    }

    private void writeSheet(Draft draft, List<SurveyedInjection> injections, List<SurveyedInjection> open)
            throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Path sheet = requireNonNullElse(flags.sheet(), exports.resolve("sequence.csv"));
        Optional<String> rows = draft.sheetText(open);
        if (rows.isEmpty() || !create(sheet, rows.get())) {
            out.println("Kept the sequence sheet that is there.");
            return;
        }
        boolean lacksTimes = injections.stream().anyMatch(it -> !it.hasSheet() && it.acquired() == null);
        out.printf("Wrote %s%s.%n", sheet, lacksTimes || !open.isEmpty() ? "" : ", with nothing left open");
        if (lacksTimes) {
            out.printf("Where an export has no time, replace %s with one such as 2026-03-02 13:20.%n", FILL_IN);
        }
        if (!open.isEmpty()) {
            out.println(
                    Inspection.printable("The method's sequence does not say what these are, so their Role is %s: %s."
                            .formatted(
                                    FILL_IN,
                                    open.stream().map(draft::nameOf).distinct().collect(joining(", ")))));
        }
    }

    /** Empty while the file has mistakes, which the gateway will tell. */
    private static Optional<Method> methodIn(Path file) {
        try {
            MethodCatalog catalog = MethodCatalog.ofFiles(List.of(file), null);
            return catalog.ownFiles().keySet().stream().findFirst().flatMap(catalog::method);
        } catch (DefinitionException unfinished) {
            return Optional.empty();
        }
    }

    private void printNextSteps(Draft draft, String method) {
        PrintWriter out = spec.commandLine().getOut();
        out.printf("Then run these, each in a terminal of its own:%n%n");
        out.printf("  eluate serve --methods %s%n", DraftFlags.quoted(methods.toString()));
        out.printf(
                "  eluate gateway %s --methods %s --method %s %s --once%n%n",
                DraftFlags.quoted(exports.toString()),
                DraftFlags.quoted(methods.toString()),
                method,
                flags.forGateway(draft));
        flags.notes(draft).forEach(note -> out.println(Inspection.printable(note)));
        out.println("The results are then at http://localhost:8080/.");
    }

    /** Whether it was written, which it is not if something is there. */
    private static boolean create(Path file, String text) throws IOException {
        if (isThere(file)) {
            return false;
        }
        Files.writeString(file, text, CREATE_NEW);
        return true;
    }

    private static boolean isThere(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static String idOf(Path folder) {
        String name = String.valueOf(folder.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.matches("exports?|data") || MethodCatalog.faultOfId(name).isPresent() ? "own-method" : name;
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private int fail(String message) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + message);
        return FAILED;
    }
}
