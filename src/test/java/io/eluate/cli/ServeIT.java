package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.eluate.embedded.DataFolder;
import io.eluate.faults.WholeSuiteOnly;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.Notes;
import io.eluate.testing.Servers;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeIT {
    @TempDir
    private Path folder;

    @Test
    @WholeSuiteOnly
    void keepsItsDataThroughAKillAndAStop() throws Exception {
        Path data = folder.resolve("data");
        try (var first = EluateProcess.serve(data, Map.of())) {
            notes(first, data).create();
            notes(first, data).add("before the kill");
            first.kill();
            ProcessHandle orphan = first.database().orElseThrow();

            try (var second = EluateProcess.serve(data, Map.of())) {
                assertThat(orphan.info().command()).as("the orphaned database").isEmpty();
                notes(second, data).add("before the stop");
                second.stop();
                assertThat(second.database()).isEmpty();
                assertThat(second.output()).doesNotContain("ERROR");
            }
        }
        try (var third = EluateProcess.serve(data, Map.of())) {
            assertThat(notes(third, data).inTopic()).containsExactly("before the kill", "before the stop");
            assertThat(notes(third, data).inTable()).containsExactly("before the kill", "before the stop");
        }
    }

    @Test
    void startsNoServerWhenGivenOutsideOnes() {
        var outside = new Servers();
        try (var eluate = EluateProcess.serve(folder.resolve("data"), outside.start())) {
            assertThat(eluate.output()).doesNotContain("built in");
            assertThat(folder).isEmptyDirectory();
            await().until(() ->
                    RestAssured.get(eluate.http().resolve("/q/health/ready")).statusCode() == 200);
        } finally {
            outside.stop();
        }
    }

    @Test
    void refusesADataFolderInUse() {
        try (var held = DataFolder.lock(folder)) {
            assertThat(refusal("--data-dir=" + held.path(), "--http-port=0", "--kafka-port=0"))
                    .startsWith("eluate serve: The data folder " + held.path() + " is in use");
        }
    }

    @ParameterizedTest
    @CsvSource({"--http-port, --kafka-port", "--kafka-port, --http-port"})
    void namesATakenPortAndItsFlag(String flag, String otherFlag) throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(refusal("--data-dir=data", flag + "=" + taken.getLocalPort(), otherFlag + "=0"))
                    .contains("(" + flag + ") cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    private String refusal(String dataDir, String port, String otherPort) {
        try (var eluate = EluateProcess.launch(folder, "serve", dataDir, port, otherPort)) {
            assertThat(eluate.awaitExit()).isOne();
            assertThat(eluate.output()).hasLineCount(1);
            return eluate.output();
        }
    }

    private static Notes notes(EluateProcess eluate, Path data) throws IOException {
        String jdbcUrl = Pattern.compile("jdbc:\\S+(?= \\(built in)")
                .matcher(eluate.output())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        return new Notes(
                eluate.bootstrapServers(),
                jdbcUrl,
                Files.readString(data.resolve("postgresql/password")).strip());
    }
}
