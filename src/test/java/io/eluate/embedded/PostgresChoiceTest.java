package io.eluate.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts that tell a version stand in for the programs. {@link InstalledPostgresIT} has real ones. */
@DisabledOnOs(OS.WINDOWS)
class PostgresChoiceTest {
    @TempDir
    Path folder;

    @Test
    void theSettingNamesTheHomeOrItsBinOrAFolderWithALink() throws IOException {
        Path home = install("echo 'postgres (PostgreSQL) 16.4 (Debian 16.4-1)'");
        Path links = Files.createDirectory(folder.resolve("links"));
        Files.createSymbolicLink(links.resolve("postgres"), home.resolve("bin/postgres"));

        for (Path named : List.of(home, home.resolve("bin"), links)) {
            assertThat(choose(named.toString()).describe())
                    .isEqualTo("16.4, installed in " + home.resolve("bin").toRealPath());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo "postgres (PostgreSQL) 14.9"    |    | that is PostgreSQL 14.9, and Eluate needs 15 or later.
            echo "postgres (PostgreSQL) 17beta1" |    | which is no final release
            echo libicu is missing; exit 127     |    | libicu is missing. Name the folder
            echo "postgres (PostgreSQL) 18.1"    | 17 | that is PostgreSQL 18.1, but only PostgreSQL 17 can open the database
            echo "postgres (PostgreSQL) 17.2"    | 15 | Install that version, and name its folder
            """)
    void aNamedOneThatWillNotDoIsRefused(String script, String madeBy, String objection) throws IOException {
        Path home = install(script);
        if (madeBy != null) {
            database(madeBy);
        }

        assertThatThrownBy(() -> choose(home.toString()))
                .isInstanceOf(StartupException.class)
                .hasMessageStartingWith("eluate.postgresql-home is '" + home + "'; ")
                .hasMessageContaining(objection);
    }

    @Test
    void aFolderWithoutTheProgramsIsRefused() throws IOException {
        Path home = install("echo 'postgres (PostgreSQL) 17.2'");
        Files.delete(home.resolve("bin/initdb"));

        assertThatThrownBy(() -> choose(home.toString())).hasMessageContaining("lacks the program initdb");
        assertThatThrownBy(() -> choose(folder.toString())).hasMessageContaining("has the program postgres");
        assertThatThrownBy(() -> choose(home + "-gone")).hasMessageContaining("there is no such folder");
    }

    @Test
    void aDatabaseWhoseVersionIsNotInstalledIsLeftAlone() throws IOException {
        database("99");

        assertThatThrownBy(() -> choose(null))
                .hasMessageStartingWith(
                        "The bundled PostgreSQL is " + BundledPostgres.VERSION + ", but only PostgreSQL 99 can open");
    }

    @Test
    void aDamagedVersionIsNamed() throws IOException {
        database("");

        assertThatThrownBy(() -> choose(null)).hasMessageEndingWith("PG_VERSION is damaged, as it holds no version");
    }

    private PostgresPrograms choose(String setting) throws IOException {
        Path server = Files.createDirectories(folder.resolve("server"));
        return new PostgresChoice(server, server.resolve("data")).choose(Optional.ofNullable(setting));
    }

    private void database(String version) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("server/data")).resolve("PG_VERSION"), version + "\n");
    }

    private Path install(String script) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("installed/bin"));
        for (String program : List.of("postgres", "initdb", "pg_ctl")) {
            DataFolder.restrict(Files.writeString(bin.resolve(program), "#!/bin/sh\n" + script + "\n"), "rwx------");
        }
        return bin.getParent();
    }
}
