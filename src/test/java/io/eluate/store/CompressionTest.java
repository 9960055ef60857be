package io.eluate.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.io.Resources;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Clock;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
    private static final Intake INTAKE = new Intake(MethodCatalog.builtIn(), InputLimits.DEFAULT, Clock.systemUTC());
    private static final String RUN = """
            {"runId": "r1", "instrument": "hplc-1", "method": "gost-r-53766", "acquiredAt": "2026-03-02T13:20:00+03:00",
             "role": "blank", "notes": "two\\nlines", "peaks": [{"name": "Глюкоза", "area": 1.50}]}
            """;

    @Test
    void theDictionaryIsTheOneThatStoredRowsRestOn() throws IOException {
        byte[] dictionary = Resources.toByteArray(Resources.getResource(Compression.class, Compression.DICTIONARY));

        assertThat(Json.digestOf(dictionary)).isEqualTo("419abcc2a09c85853cbc2e40e0085e68");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-16, 0", "UTF-16LE, 0", "UTF-8, 5000", "UTF-16BE, 3000000"})
    void aRunComesBackAsItWasReceivedAndDecoded(Charset charset, int blankLines) {
        byte[] original = ("\n" + RUN + "\n".repeat(blankLines)).getBytes(charset);
        var input = (AcceptedInput) INTAKE.read(original);

        StoredRun stored = StoredRun.of(input);

        assertThat(stored.input().original()).isEqualTo(original);
        assertThat(stored.input().run()).isEqualTo(input.run());
        assertThat(stored.original().length).isLessThan(original.length * 3 / 2);
        assertThat(stored.decoded() == null).as("stored once").isEqualTo(blankLines == 0);
    }

    @Test
    void aRowOfAnEarlierReleaseIsPlain() {
        var input = (AcceptedInput) INTAKE.read(RUN.getBytes(UTF_8));

        AcceptedInput read = new StoredRun(Json.bytes(input.run()), input.original()).input();

        assertThat(read.original()).isEqualTo(input.original());
        assertThat(read.run()).isEqualTo(input.run());
    }

    @Test
    void aRunReadAnewKeepsItsOriginal() {
        var input = (AcceptedInput) INTAKE.read(RUN.getBytes(UTF_8));
        Run excluded = input.run().asRevision(1, "an air bubble", null);

        AcceptedInput read =
                new StoredRun(StoredRun.decoded(excluded), StoredRun.of(input).original()).input();

        assertThat(read.original()).isEqualTo(input.original());
        assertThat(read.run()).isEqualTo(excluded);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 12, 60})
    void aValueThatIsCutShortIsNeverRead(int length) {
        byte[] cut = Arrays.copyOf(Compression.compress(RUN.getBytes(UTF_8)), length);

        assertThatIllegalArgumentException().isThrownBy(() -> Compression.expand(cut));
    }
}
