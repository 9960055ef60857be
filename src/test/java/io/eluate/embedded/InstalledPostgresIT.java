package io.eluate.embedded;

import static io.eluate.settings.BuiltInServerSettings.BUNDLED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.eluate.testing.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dpostgresql.home=FOLDER} tries another build of the bundled major version, in place of a moved copy. */
class InstalledPostgresIT {
    /** By code point. A library's locale would put the small letters first, and ё after е. */
    private static final List<String> SORTED = List.of("B", "a", "Я", "е", "я", "ё");

    private static final String LONG = "repeat('сок', 100000)";

    @TempDir
    Path folder;

    private DataFolder data;
    private Database database;

    @BeforeEach
    void lock() {
        data = DataFolder.lock(folder.resolve("lab data"));
    }

    @AfterEach
    void stop() {
        if (database != null) {
            database.close();
        }
        data.close();
    }

    @Test
    void aDatabasePassesBetweenAnInstalledBuildAndTheBundledOne() throws Exception {
        String home = anotherBuild();
        start(home);
        assertThat(database.describe()).contains("installed in " + Path.of(home).toRealPath());
        assertThat(data.path().resolve("postgresql/programs-" + BundledPostgres.VERSION))
                .doesNotExist();
        write("first");

        // Neither server is stopped, as when Eluate is killed.
        start(BUNDLED);
        assertThat(database.describe()).endsWith("bundled");
        assertWhole("first");
        write("second");

        start(home);
        assertWhole("first");
        assertWhole("second");

        database.close();
        assertThat(data.path().resolve("postgresql/data/postmaster.pid")).doesNotExist();
    }

    @Test
    void aDatabaseOfAnOlderVersionStaysWithThatVersion() throws Exception {
        Path debian = Path.of("/usr/lib/postgresql/15");
        assumeTrue(Files.exists(debian.resolve("bin/postgres")), "Debian's PostgreSQL 15 is not installed");
        start(debian.toString());
        write("first");
        database.close();

        assertThatThrownBy(() -> start(BUNDLED)).hasMessageContaining("only PostgreSQL 15 can open the database");

        start(null);
        assertThat(database.describe()).startsWith("15.");
        assertWhole("first");

        // As in a copy of a running folder, or after a reboot that gave the number to another PostgreSQL.
        Path copy = Files.createDirectory(folder.resolve("copy"));
        Files.copy(data.path().resolve("postgresql/data/postmaster.pid"), copy.resolve("postmaster.pid"));
        assertThat(database.isRunning()).isTrue();
        assertThat(new Postmaster(copy, copy).isRunning()).isFalse();
    }

    private String anotherBuild() throws IOException {
        String named = System.getProperty("postgresql.home");
        return named != null
                ? named
                : BundledPostgres.in(Files.createDirectory(folder.resolve("installed")))
                        .bin()
                        .toString();
    }

    private void start(String setting) {
        database = Database.start(data, 0, Optional.ofNullable(setting));
    }

    private void write(String table) throws SQLException {
        try (var connection = DriverManager.getConnection(database.jdbcUrl(), Database.USER, database.password());
                var statement = connection.createStatement()) {
            statement.execute("create table %s (word text primary key, body text)".formatted(table));
            statement.execute("insert into %s select unnest('{ё,a,я,B,е,Я}'::text[]), %s".formatted(table, LONG));
        }
    }

    private void assertWhole(String table) throws SQLException {
        var byIndex = new Notes("", database.jdbcUrl() + "?options=-c%20enable_sort=off", database.password());
        assertThat(byIndex.select("select word from %s where body = %s order by word".formatted(table, LONG)))
                .isEqualTo(SORTED);
        assertThat(byIndex.select("select word from %s order by word || ''".formatted(table)))
                .isEqualTo(SORTED);
    }
}
