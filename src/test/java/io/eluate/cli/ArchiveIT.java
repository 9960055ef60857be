package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive as a user has it: in a folder with a space and Cyrillic, behind a link, and with no locale set. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "test.archive", matches = ".+", disabledReason = "-Dquick makes no archive")
class ArchiveIT {
    @TempDir
    static Path folder;

    private record Ran(int status, String output) {}

    @BeforeAll
    static void unpack() throws Exception {
        assertThat(sh("""
                mkdir 'моя лаборатория' links
                tar -xzf "$ARCHIVE" -C 'моя лаборатория' --strip-components=1
                ln -s '../моя лаборатория/bin/eluate' links/eluate
                """)).isEqualTo(new Ran(0, ""));
    }

    @Test
    void tellsItsVersionWithTheUsersOwnCollector() throws Exception {
        assertThat(sh("JAVA_OPTS='-XX:+UseParallelGC -Dquarkus.application.version=7.7' links/eluate --version"))
                .isEqualTo(new Ran(0, "eluate 7.7\n"));
    }

    @Test
    void evaluatesItsOwnExample() throws Exception {
        Ran ran = sh("links/eluate evaluate 'моя лаборатория/docs/examples/glucose.jsonl'");
        assertThat(ran.output()).contains("30.40 ± 3.65").doesNotContain("WARN");
        assertThat(ran.status()).isZero();
    }

    @Test
    void isSmallAndHasOnePostgresql() throws Exception {
        assertThat(Files.size(Path.of(System.getProperty("test.archive")))).isLessThanOrEqualTo(160_000_000);
        assertThat(sh("ls 'моя лаборатория'/lib/lib/main | grep postgres-binaries")
                        .output())
                .hasLineCount(1);
    }

    @ParameterizedTest
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    @CsvSource(delimiter = '|', textBlock = """
            aarch64 | cannot run on linux-arm64. Use the archive for linux-arm64, or install PostgreSQL 17.
            ppc64le | cannot run on Linux on ppc64le, which has no archive. Install PostgreSQL 17.
            """)
    void saysWhenItIsOnAnotherPlatform(String processor, String advice) throws Exception {
        Ran ran = sh("""
                mkdir -p moved/postgresql/data
                echo 17 > moved/postgresql/data/PG_VERSION
                ELUATE_POSTGRESQL_HOME=bundled JAVA_OPTS=-Dos.arch=%s links/eluate verify --data-dir moved
                """.formatted(processor));
        assertThat(ran.output())
                .containsPattern("This Eluate was built for (linux|alpine)-x64")
                .contains(advice)
                .hasLineCount(1);
        assertThat(ran.status()).isNotZero();
    }

    @Test
    void namesAnAbsentJava() throws Exception {
        Ran ran = sh("JAVA_HOME=nowhere links/eluate --version");
        assertThat(ran.output())
                .startsWith("eluate: cannot run nowhere/bin/java.")
                .hasLineCount(1);
        assertThat(ran.status()).isEqualTo(2);
    }

    @Test
    void namesAnOldJava() throws Exception {
        Ran ran = sh("""
                mkdir -p old/bin
                echo 'echo java version \\"1.8.0_402\\" >&2' > old/bin/java
                chmod +x old/bin/java
                JAVA_HOME=old links/eluate --version
                """);
        assertThat(ran.output()).startsWith("eluate: old/bin/java is Java 8.").hasLineCount(1);
        assertThat(ran.status()).isEqualTo(2);
    }

    /** The script goes by a file, since this JVM's own locale may have no Cyrillic for arguments. */
    private static Ran sh(String script) throws Exception {
        Path file = Files.writeString(folder.resolve("script.sh"), script);
        var builder = new ProcessBuilder("sh", "-e", file.toString()).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ARCHIVE", System.getProperty("test.archive"));
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ran(process.waitFor(), output);
    }
}
