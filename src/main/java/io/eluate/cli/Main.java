package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.embedded.StartupException;
import io.eluate.method.Spelling;
import io.eluate.settings.SettingException;
import io.eluate.settings.Settings;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code eluate} command. Quarkus starts only if a subcommand runs the {@link Service}. */
@QuarkusMain
@Command(
        name = "eluate",
        description = "Turns chromatography runs into calibrations, results and quality-control alerts.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            DemoCommand.class,
            EvaluateCommand.class,
            PerformanceCommand.class,
            GatewayCommand.class,
            InspectCommand.class,
            MethodCommand.class,
            CompareCommand.class,
            RecomputeCommand.class,
            UserCommand.class,
            VerifyCommand.class,
            SelfTestCommand.class,
            ExportCommand.class,
            RestoreCommand.class
        })
public final class Main {
    public static void main(String... args) {
        // Results hold ± and Cyrillic, which an unset locale would turn into question marks.
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        CommandLine commandLine = commandLine()
                .setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8));
        int exitCode = commandLine.execute(args);
        commandLine.getOut().flush();
        System.exit(exitCode);
    }

    static CommandLine commandLine() {
        var eluate = new CommandLine(new Main());
        // Set here, since the subcommands would inherit it from the annotation.
        eluate.getCommandSpec()
                .usageMessage()
                .footer("%nStart with 'eluate demo'. 'eluate COMMAND --help' explains a command.");
        return eluate.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, args) -> explainUsage(mistake))
                .setExecutionExceptionHandler(Main::explainFailure);
    }

    private static int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(command.getErr());
        } else {
            String name = command.getCommandSpec().qualifiedName();
            command.getErr().printf("%s: %s (see %s --help)%n", name, describe(mistake), name);
        }
        return ExitCode.USAGE;
    }

    private static String describe(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        // A misspelt option comes first: it is often why a required one is missing.
        List<String> unmatched = command.getUnmatchedArguments();
        if (unmatched.isEmpty()) {
            return String.valueOf(mistake.getMessage());
        }
        String word = unmatched.get(0);
        if (word.startsWith("-")) {
            return unknown(
                    "option",
                    word.replaceFirst("=.*", ""),
                    command.getCommandSpec().options().stream()
                            .map(OptionSpec::longestName)
                            .toList());
        }
        return !command.getSubcommands().isEmpty()
                ? unknown("command", word, command.getSubcommands().keySet())
                : "Unexpected argument '" + word + "'";
    }

    private static String unknown(String kind, String word, Collection<String> known) {
        return "Unknown %s '%s'%s"
                .formatted(
                        kind,
                        word,
                        Spelling.guess(word, known)
                                .map(meant -> "; did you mean " + meant + "?")
                                .orElse(""));
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (!(failure instanceof StartupException || failure instanceof SettingException)) {
            throw failure; // a fault of Eluate's own, so the stack trace is wanted
        }
        command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + failure.getMessage());
        return ExitCode.SOFTWARE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"eluate " + number()};
        }

        static String number() {
            return new Settings().byName().getValue("quarkus.application.version", String.class);
        }
    }
}
