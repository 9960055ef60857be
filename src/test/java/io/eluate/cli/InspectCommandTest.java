package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.testing.NativeFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private static final String TABLE = "Name,Retention time (min),Area\nglucose,8.5,1234.5\n";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void integratesASignal() throws IOException {
        // Simulated: a Gaussian 100 high with a sigma of 3 s.
        String rows = IntStream.range(0, 401)
                .mapToObj(i -> String.format(
                        Locale.ROOT, "%.3f,%.4f\n", i * 0.005, 100 * Math.exp(-Math.pow(i - 200, 2) / 200)))
                .collect(Collectors.joining());

        assertThat(inspect("Time (min),Signal\n" + rows, "--use", "signal", "--format", "json"))
                .isZero();

        JsonNode json = Json.MAPPER.readTree(out.toString());
        assertThat(json.at("/signals/0/values")).hasSize(401);
        assertThat(json.at("/peaks/0/area").asDouble()).isCloseTo(300 * Math.sqrt(2 * Math.PI), within(4.0));
        assertThat(json.at("/peaks/0/channel").asText())
                .isNotEmpty()
                .isEqualTo(json.at("/signals/0/channel").asText());
        assertThat(json.at("/peaks/0/baseline/startMin").asDouble()).isBetween(0.1, 0.9);
        assertThat(json.at("/peaks/0/clipped").asText()).isEqualTo("false");
    }

    @Test
    void showsATableToPeople() throws IOException {
        assertThat(inspect(TABLE)).isZero();
        assertThat(out.toString()).contains("1 in the file's table").containsPattern("8.500 +1234.5 +glucose");
    }

    @Test
    void aFailureIsOneLineThatNamesTheFile() throws IOException {
        assertThat(inspect(TABLE, "--use", "signal")).isOne();
        assertThat(inspect("CDF\1")).isOne();
        assertThat(inspect("0".repeat(11 << 20))).isOne();
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("export has no signal"),
                        line -> assertThat(line).contains("export is cut off at byte 4"),
                        line -> assertThat(line).contains("export is over the limit of 10485760 bytes"));
    }

    @Test
    void aFolderIsOneInjection() throws IOException {
        Path injection = Files.createDirectory(folder.resolve("001.d"));
        for (var file : NativeFiles.folder("").entrySet()) {
            Files.write(injection.resolve(file.getKey()), file.getValue());
        }

        assertThat(inspectFile(injection + "/")).isZero();
        assertThat(out.toString())
                .contains("agilent-d", "J-1", "DAD1 A, Sig=210,4", "6 points", "1 in the file's table");
    }

    @Test
    void aFormatThatIsNotReadIsNamedByItsExtensionHoweverLarge() throws IOException {
        Path injection = Files.createDirectory(folder.resolve("001.D"));

        assertThat(inspectFile(Files.write(folder.resolve("run.GCD"), new byte[99])))
                .isOne();
        assertThat(inspectFile(Files.write(injection.resolve("DAD1.UV"), new byte[11 << 20])))
                .isOne();
        assertThat(inspectFile(injection)).isOne();
        assertThat(err.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("Shimadzu GC data file", "ASCII"),
                        line -> assertThat(line).contains("DAD1.UV is an Agilent file of spectra"),
                        line -> assertThat(line).contains("001.D holds \"DAD1.UV\", which is an Agilent file"));
    }

    private int inspect(String content, String... options) throws IOException {
        return inspectFile(Files.writeString(folder.resolve("export"), content), options);
    }

    private int inspectFile(Object file, String... options) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(Stream.of("inspect", file.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }
}
