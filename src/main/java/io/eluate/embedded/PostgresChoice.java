package io.eluate.embedded;

import static io.eluate.settings.BuiltInServerSettings.BUNDLED;
import static io.eluate.settings.BuiltInServerSettings.POSTGRESQL_HOME;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Which PostgreSQL runs a data folder: the one that the setting names, else an installed one, else the bundled one.
 * Only the major version that made a database can open it. A new one gets the bundled version unless the setting says
 * otherwise, so that it opens wherever Eluate does.
 */
final class PostgresChoice {
    /** The oldest that the migrations run on. */
    private static final int OLDEST = 15;

    private final Path folder;
    private final Path cluster;

    PostgresChoice(Path folder, Path cluster) {
        this.folder = folder;
        this.cluster = cluster;
    }

    PostgresPrograms choose(Optional<String> setting) throws IOException {
        PostgresPrograms.requireUsable(folder);
        Optional<Integer> madeBy = madeBy();
        if (setting.isPresent() && !setting.get().equals(BUNDLED)) {
            return named(setting.get(), madeBy);
        }
        int major = madeBy.orElse(BundledPostgres.VERSION.major());
        Optional<PostgresPrograms> installed =
                setting.isPresent() ? Optional.empty() : InstalledPostgres.find(major, folder);
        if (installed.isPresent()) {
            return installed.get();
        }
        if (major != BundledPostgres.VERSION.major()) {
            throw new StartupException(
                    "The bundled PostgreSQL is %s, but %s".formatted(BundledPostgres.VERSION, needs(major)));
        }
        return BundledPostgres.in(folder);
    }

    private PostgresPrograms named(String home, Optional<Integer> madeBy) {
        PostgresPrograms programs;
        try {
            programs = InstalledPostgres.at(Path.of(home), folder);
        } catch (IOException | InvalidPathException e) {
            throw refusal(
                    home,
                    "%s. Name the folder where PostgreSQL is installed, or '%s'."
                            .formatted(StartupException.describe(e), BUNDLED));
        }
        PostgresVersion version = programs.version();
        if (madeBy.isPresent() && madeBy.get() != version.major()) {
            throw refusal(home, "that is PostgreSQL %s, but %s".formatted(version, needs(madeBy.get())));
        }
        if (version.major() < OLDEST) {
            throw refusal(home, "that is PostgreSQL %s, and Eluate needs %d or later.".formatted(version, OLDEST));
        }
        return programs;
    }

    private String needs(int major) {
        String remedy = major == BundledPostgres.VERSION.major()
                ? "Remove the setting"
                : "Install that version, and name its folder in " + POSTGRESQL_HOME;
        return "only PostgreSQL %d can open the database in %s. %s.".formatted(major, cluster, remedy);
    }

    private static StartupException refusal(String home, String objection) {
        return new StartupException("%s is '%s'; %s".formatted(POSTGRESQL_HOME, home, objection));
    }

    private Optional<Integer> madeBy() throws IOException {
        if (!Files.exists(cluster)) {
            return Optional.empty();
        }
        Path file = cluster.resolve("PG_VERSION");
        Integer major = Ints.tryParse(Files.readString(file, ISO_8859_1).strip());
        if (major == null) {
            throw new IOException(file + " is damaged, as it holds no version");
        }
        return Optional.of(major);
    }
}
