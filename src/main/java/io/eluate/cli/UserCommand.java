package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import io.eluate.web.access.AccessException;
import io.eluate.web.access.AccessSetup;
import io.eluate.web.access.Role;
import io.eluate.web.access.UsersFile;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "user",
        description = {
            "Adds, changes or removes a user in the users file.",
            "The password is asked for on the terminal, or else is the first line of standard input."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  eluate user analyst-1 --role analyst --file users",
            "  eluate user hplc-1 --role gateway --file users < password.txt"
        })
final class UserCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The name to log in with.")
    private String name;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            split = ",",
            description = "viewer, gateway, analyst or reviewer (default: the roles the user has).")
    private Set<Role> roles = new HashSet<>();

    @Option(names = "--file", paramLabel = "FILE", description = "The users file (default: eluate.access.users).")
    private @Nullable Path file;

    @Option(names = "--remove", description = "Removes the user.")
    private boolean remove;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        try {
            var users = new UsersFile(file == null ? configuredFile() : file);
            if (remove) {
                users.remove(name);
            } else {
                users.put(name, roles, UserCommand::password);
            }
            spec.commandLine()
                    .getOut()
                    .printf(remove ? "Removed %s from %s%n" : "Saved %s in %s%n", name, users.path());
            return ExitCode.OK;
        } catch (AccessException mistake) {
            spec.commandLine().getErr().println(spec.qualifiedName() + ": " + mistake.getMessage());
            return ExitCode.USAGE;
        }
    }

    private static Path configuredFile() {
        return new Settings()
                .get(AccessSettings.class)
                .users()
                .orElseThrow(() -> new AccessException("Give --file, or set " + AccessSetup.USERS));
    }

    @SuppressWarnings("SystemConsoleNull") // null without a terminal, except on Java 22 to 24
    private static String password() {
        Console terminal = System.console();
        if (terminal == null) {
            return firstLineOfInput();
        }
        char[] typed = terminal.readPassword("Password: ");
        if (typed == null || !Arrays.equals(typed, terminal.readPassword("Again: "))) {
            throw new AccessException("The two passwords differ");
        }
        return new String(typed);
    }

    private static String firstLineOfInput() {
        try {
            String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
            return CharMatcher.is('\uFEFF').trimLeadingFrom(Strings.nullToEmpty(line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
