package io.eluate.cli;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.report.Letterhead;
import io.eluate.report.SelfTestRecord;
import io.eluate.selftest.Installation;
import io.eluate.selftest.SelfTest;
import io.eluate.selftest.SelfTestWording;
import io.eluate.settings.LaboratorySettings;
import io.eluate.settings.LanguageSettings;
import io.eluate.settings.SettingException;
import io.eluate.settings.Settings;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "selftest",
        description = {
            "Runs the worked example of each standard on this copy of Eluate, and writes a dated record as a PDF.",
            "It starts no server, and does not touch the laboratory's data."
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:every figure agrees", "1:a figure differs", "2:no record could be written"},
        footerHeading = "%nExamples:%n",
        footer = {"  eluate selftest", "  eluate selftest --language ru --folder validation"})
final class SelfTestCommand implements Callable<Integer> {
    private static final int DIFFERS = 1;
    private static final int NO_RECORD = 2;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            defaultValue = ".",
            description =
                    "Where the record goes (default: the current folder). An earlier record is never overwritten.")
    private Path folder;

    @Option(
            names = "--language",
            paramLabel = "en|ru",
            description = "The record's language (default: eluate.language, or en).")
    private @Nullable String language;

    @Spec
    private CommandSpec spec;

    private final Supplier<MethodCatalog> methods;
    private final Clock clock;

    /** The methods as they ship: a laboratory's settings would rightly change the examples' figures. */
    SelfTestCommand() {
        this(MethodCatalog::builtIn, Clock.systemUTC());
    }

    SelfTestCommand(Supplier<MethodCatalog> methods, Clock clock) {
        this.methods = methods;
        this.clock = clock;
    }

    @Override
    public Integer call() {
        try {
            return test(new Settings(language == null ? Map.of() : Map.of(Language.SETTING, language)));
        } catch (SettingException e) {
            return fail(String.valueOf(e.getMessage()));
        } catch (FileAlreadyExistsException e) {
            return fail("--folder " + folder + " is not a folder");
        } catch (IOException e) {
            return fail("no record was written to " + folder + ": " + EvaluateCommand.cause(e));
        }
    }

    private int test(Settings settings) throws IOException {
        Language chosen = settings.get(LanguageSettings.class).language();
        Letterhead letterhead = Letterhead.of(settings.get(LaboratorySettings.class), chosen);
        Files.createDirectories(folder.toAbsolutePath().normalize());

        SelfTest test = SelfTest.run(methods.get());
        var wording = new SelfTestWording(test, chosen);
        PrintWriter out = spec.commandLine().getOut();
        print(wording, out);

        var record =
                new SelfTestRecord(wording, Installation.running(Main.Version.number()), letterhead, clock.instant());
        Path file = save(record.pdf(), "selftest-" + record.number() + "-" + chosen.code());
        out.println(wording.words().fill("written", file));
        return test.differences() == 0 ? ExitCode.OK : DIFFERS;
    }

    private static void print(SelfTestWording wording, PrintWriter out) {
        Phrases words = wording.words();
        for (SelfTestWording.Section example : wording.sections()) {
            List<SelfTestWording.Row> wrong =
                    example.rows().stream().filter(row -> !row.agrees()).toList();
            int all = example.rows().size();
            out.println(words.fill("example", example.standard(), all - wrong.size(), all));
            wrong.forEach(row -> out.println(
                    "  " + words.fill("difference", row.clause(), row.figure(), row.expected(), row.found())));
        }
        out.println(wording.verdict());
    }

    private Path save(byte[] pdf, String name) throws IOException {
        Path file = folder.resolve(name + ".pdf").normalize();
        for (int copy = 2; ; copy++) {
            try {
                return Files.write(file, pdf, StandardOpenOption.CREATE_NEW);
            } catch (FileAlreadyExistsException taken) {
                file = file.resolveSibling(name + "-" + copy + ".pdf");
            }
        }
    }

    private int fail(String message) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + message);
        return NO_RECORD;
    }
}
