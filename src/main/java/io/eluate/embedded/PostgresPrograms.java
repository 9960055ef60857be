package io.eluate.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.SystemUtils;

/**
 * PostgreSQL's own programs, bundled or installed, and how they are run.
 *
 * @param folder the server's own, in the data folder
 */
record PostgresPrograms(Path folder, Path bin, PostgresVersion version) {
    /** An attempt to connect during a start is logged as fatal too. */
    private static final Pattern FATAL = Pattern.compile("(?:FATAL|PANIC|error): +(?! |the database system is)(.+)");

    /** PostgreSQL refuses root. In a user namespace it is nobody, and still the owner of root's files. */
    private static final List<String> WITHOUT_ROOT = List.of("unshare", "-U");

    /** Refuses a folder, or a user, that no PostgreSQL could work with. */
    static void requireUsable(Path folder) throws IOException {
        requirePlainPath(folder);
        if (isRoot() && !canLeaveRoot()) {
            throw new IOException("it refuses to run as root, and `unshare -U` is not allowed here."
                    + " Run Eluate as another user, or set quarkus.datasource.jdbc.url.");
        }
    }

    /** Installed programs, once they have shown that they are all there and run. */
    static PostgresPrograms probe(Path folder, Path bin) throws IOException {
        requirePlainPath(bin);
        for (String program : List.of("initdb", "pg_ctl")) {
            if (!Files.isExecutable(file(bin, program))) {
                throw new IOException(bin + " lacks the program " + program);
            }
        }
        String printed = run(folder, file(bin, "postgres"), "--version");
        return new PostgresPrograms(
                folder,
                bin,
                PostgresVersion.in(printed)
                        .orElseThrow(() -> new IOException(
                                "its postgres calls itself '" + oneLine(printed) + "', which is no final release")));
    }

    static Path file(Path bin, String program) {
        return bin.resolve(SystemUtils.IS_OS_WINDOWS ? program + ".exe" : program);
    }

    /** Such as "17.11, bundled". */
    String describe() {
        return version + (bin.startsWith(folder) ? ", bundled" : ", installed in " + bin);
    }

    /** Runs a program to its end. If it fails, the exception has what it printed. */
    void run(String program, String... arguments) throws IOException {
        run(folder, file(bin, program), arguments);
    }

    private static String run(Path folder, Path program, String... arguments) throws IOException {
        var command = new ArrayList<String>(isRoot() ? WITHOUT_ROOT : List.of());
        command.add(program.toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolve("last-command.log");
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        boolean succeeded = succeeds(builder);
        String printed = new String(Files.readAllBytes(output), UTF_8);
        if (!succeeded) {
            String words = oneLine(fatalError(printed).orElse(printed));
            throw new IOException(words.isEmpty() ? program.getFileName() + " failed" : words + advice(printed));
        }
        return printed;
    }

    private static boolean succeeds(ProcessBuilder program) throws IOException {
        try {
            return program.start().waitFor() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + program.command());
        }
    }

    /** The line that says why a program gave up, among all that it printed or logged. */
    static Optional<String> fatalError(String printed) {
        return FATAL.matcher(printed).results().map(line -> line.group(1)).findFirst();
    }

    private static String oneLine(String printed) {
        return CharMatcher.whitespace().trimAndCollapseFrom(printed, ' ');
    }

    private static String advice(String printed) {
        return isRoot() && printed.contains("Permission denied")
                ? ". It runs without root's privileges, so keep it and the --data-dir outside other users' private folders."
                : "";
    }

    /** initdb and pg_ctl hand their own path and the data's to a shell, in double quotes. */
    private static void requirePlainPath(Path path) throws IOException {
        if (CharMatcher.anyOf("$`\"").matchesAnyOf(path.toString())) {
            throw new IOException("its path must not contain $, ` or \"");
        }
    }

    private static boolean isRoot() {
        return !SystemUtils.IS_OS_WINDOWS && "root".equals(SystemUtils.USER_NAME);
    }

    private static boolean canLeaveRoot() throws InterruptedIOException {
        var command = new ArrayList<>(WITHOUT_ROOT);
        command.add("true");
        try {
            return succeeds(new ProcessBuilder(command));
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException absent) {
            return false;
        }
    }
}
