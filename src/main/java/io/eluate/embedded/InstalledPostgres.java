package io.eluate.embedded;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a PostgreSQL that is installed on this machine. Only its programs are used, never its servers or their data. */
final class InstalledPostgres {
    /** Where packages put each major version, off the PATH. */
    private static final List<String> USUAL_FOLDERS = List.of(
            "/usr/lib/postgresql/{major}/bin", // Debian, Ubuntu
            "/usr/pgsql-{major}/bin", // PostgreSQL's own RPMs
            "/usr/libexec/postgresql{major}", // Alpine
            "/opt/homebrew/opt/postgresql@{major}/bin",
            "/usr/local/opt/postgresql@{major}/bin",
            "/Applications/Postgres.app/Contents/Versions/{major}/bin",
            "/Library/PostgreSQL/{major}/bin",
            "C:\\Program Files\\PostgreSQL\\{major}\\bin");

    private InstalledPostgres() {}

    /** The first of this major version that is whole and runs, on the PATH or else in a usual folder. */
    static Optional<PostgresPrograms> find(int major, Path folder) {
        Stream<String> onPath =
                Splitter.on(File.pathSeparator).splitToStream(Strings.nullToEmpty(System.getenv("PATH")));
        Stream<String> usual = USUAL_FOLDERS.stream().map(name -> name.replace("{major}", Integer.toString(major)));
        return Stream.concat(onPath, usual)
                // What runs must not depend on the folder that Eluate is started from.
                .filter(name -> new File(name).isAbsolute())
                .flatMap(name -> usable(name, folder).stream())
                .filter(programs -> programs.version().major() == major)
                .findFirst();
    }

    /**
     * @param home holds the programs, or a {@code bin} with them
     * @throws IOException if it does not, or they cannot run, with words that say so
     */
    static PostgresPrograms at(Path home, Path folder) throws IOException {
        if (!Files.isDirectory(home)) {
            throw new IOException("there is no such folder");
        }
        Path server = Stream.of(home, home.resolve("bin"))
                .map(bin -> PostgresPrograms.file(bin, "postgres"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException("neither it nor its bin has the program postgres"));
        // A link on the PATH leads to the folder that has the other programs of the same version.
        return PostgresPrograms.probe(folder, requireNonNull(server.toRealPath().getParent()));
    }

    private static Optional<PostgresPrograms> usable(String bin, Path folder) {
        try {
            return Optional.of(at(Path.of(bin), folder));
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }
}
