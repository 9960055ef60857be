package io.eluate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import com.sun.net.httpserver.HttpServer;
import io.eluate.embedded.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the script, with stand-ins for the installed Maven and for the release archive. */
@DisabledOnOs(OS.WINDOWS)
class MvnwTest {
    private record Outcome(int exitCode, String output) {}

    @TempDir
    private Path project;

    private final AtomicInteger downloads = new AtomicInteger();
    private HttpServer mirror;

    @BeforeEach
    void serveAnArchive() throws Exception {
        Files.copy(Path.of("mvnw"), project.resolve("mvnw"));
        Files.copy(
                Path.of(".mvn/Download.java"),
                Files.createDirectory(project.resolve(".mvn")).resolve("Download.java"));
        maven("installed", "3.9.11");
        maven("apache-maven-9.9.9", "9.9.9");
        assertThat(run(new ProcessBuilder("tar", "-czf", "maven.tar.gz", "apache-maven-9.9.9"))
                        .exitCode())
                .isZero();
        byte[] archive = Files.readAllBytes(project.resolve("maven.tar.gz"));
        pin(archive);
        mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/maven.tar.gz", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        mirror.start();
    }

    @AfterEach
    void stopServing() {
        mirror.stop(0);
    }

    @Test
    void usesAnInstalledMavenThatIsNewEnough() throws Exception {
        maven("installed", "3.9.12");

        assertThat(mvnw("/maven.tar.gz")).isEqualTo(new Outcome(0, "Apache Maven 3.9.12 verify\n"));
        assertThat(downloads).hasValue(0);
    }

    @Test
    void theDemoGoesWithoutTheLibrariesOfTheTests() throws Exception {
        maven("installed", "3.9.12");

        assertThat(mvnw("/maven.tar.gz", "-Pdemo").output()).endsWith(" -Dmaven.test.skip -Pdemo\n");
    }

    @Test
    void anOlderMavenFetchesThePinnedOne() throws Exception {
        letTheInstalledMavenResolve();

        assertThat(mvnw("/maven.tar.gz").output()).endsWith("Apache Maven 9.9.9 verify\n");
        assertThat(downloads).hasValue(0);
    }

    @Test
    void whatAnOlderMavenFetchesIsCheckedToo() throws Exception {
        letTheInstalledMavenResolve();
        pin(new byte[] {1});

        assertThat(mvnw("/maven.tar.gz").output())
                .contains("does not have the SHA-512")
                .doesNotContain("verify");
        assertThat(downloads).hasValue(0);
    }

    @Test
    void otherwiseDownloadsThePinnedOneOnce() throws Exception {
        assertThat(mvnw("/maven.tar.gz").output()).endsWith("Apache Maven 9.9.9 verify\n");
        assertThat(mvnw("/maven.tar.gz")).isEqualTo(new Outcome(0, "Apache Maven 9.9.9 verify\n"));
        assertThat(downloads).hasValue(1);
    }

    @Test
    void keepsNothingOfADownloadWithAnotherChecksum() throws Exception {
        pin(new byte[] {1});

        Outcome outcome = mvnw("/maven.tar.gz");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output()).contains("does not have the SHA-512").doesNotContain("verify");
        assertThat(project.resolve("cache")).isEmptyDirectory();
    }

    @Test
    void saysWhatToDoWhenTheDownloadFails() throws Exception {
        Outcome outcome = mvnw("/missing.tar.gz");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output()).contains("the download failed", "MVNW_URL");
    }

    private void maven(String home, String version) throws IOException {
        Path mvn = Files.createDirectories(project.resolve(home).resolve("bin")).resolve("mvn");
        Files.writeString(mvn, "#!/bin/sh\necho Apache Maven " + version + " \"$@\"\n");
        Files.setPosixFilePermissions(mvn, PosixFilePermissions.fromString("rwx------"));
    }

    private void letTheInstalledMavenResolve() throws IOException {
        Files.writeString(
                project.resolve("installed/bin/mvn"),
                """
                case "$*" in *-Dartifact=org.apache.maven:apache-maven:9.9.9:tar.gz:bin*)
                    cp '%s' apache-maven-9.9.9-bin.tar.gz
                esac
                """.formatted(project.resolve("maven.tar.gz")),
                StandardOpenOption.APPEND);
    }

    private void pin(byte[] archive) throws IOException {
        Files.writeString(
                project.resolve(".mvn/maven.properties"),
                "version=9.9.9\nsha512=" + Hashing.sha512().hashBytes(archive) + "\n");
    }

    private Outcome mvnw(String path) throws Exception {
        return mvnw(path, "verify");
    }

    private Outcome mvnw(String path, String argument) throws Exception {
        var mvnw = new ProcessBuilder("sh", "mvnw", argument);
        var environment = mvnw.environment();
        environment.put("PATH", project.resolve("installed/bin") + ":" + System.getenv("PATH"));
        environment.put(
                "MVNW_URL",
                "http://" + Ports.LOOPBACK + ":" + mirror.getAddress().getPort() + path);
        environment.put("MVNW_CACHE", project.resolve("cache").toString());
        environment.put("no_proxy", Ports.LOOPBACK);
        return run(mvnw);
    }

    private Outcome run(ProcessBuilder command) throws Exception {
        Process process =
                command.directory(project.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }
}
