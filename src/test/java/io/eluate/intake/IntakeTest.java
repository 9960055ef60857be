package io.eluate.intake;

import static io.eluate.intake.Inputs.CATALOG;
import static io.eluate.intake.Inputs.CLOCK;
import static io.eluate.intake.Inputs.INTAKE;
import static io.eluate.intake.Inputs.SAMPLE;
import static io.eluate.intake.Inputs.fields;
import static io.eluate.intake.Inputs.json;
import static io.eluate.intake.Inputs.message;
import static io.eluate.intake.Inputs.received;
import static io.eluate.intake.Inputs.rejected;
import static io.eluate.intake.Inputs.sampleWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.eluate.fact.RunProblem;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.json.Json;
import io.eluate.wording.ProblemWording;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntakeTest {
    @Test
    void unwrapsACloudEvent() {
        String base64 = Base64.getEncoder().encodeToString(SAMPLE.getBytes(UTF_8));
        for (String data :
                List.of("'data':" + SAMPLE, "'data_base64':'" + base64 + "'", "'data':" + new TextNode(SAMPLE))) {
            assertThat(received(json("{'specversion':'1.0'," + data + "}")).run())
                    .isEqualTo(received(SAMPLE).run());
        }
        assertThat(fields(rejected(json("{'specversion':'1.0'}")))).containsExactly("data");
        assertThat(fields(rejected(json("{'specversion':'1.0','data_base64':'?'}"))))
                .containsExactly("data_base64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "null", "12", "[]", "[", "run", "{} {}", "{'a':1}"})
    void refusesWhatIsNotOneObject(String text) {
        RejectedInput rejected = rejected(text);
        assertThat(fields(rejected)).containsExactly("$");
        assertThat(message(rejected)).doesNotContain("fault in Eluate", "Feature", "Source");
        assertThat(rejected.content().original()).isEqualTo(text);
    }

    @Test
    void aRecordWithNoValueIsEmpty() {
        assertThat(message(rejected(INTAKE, null))).startsWith("is empty");
    }

    @Test
    void brokenJsonStillNamesItsRun() {
        RejectedInput rejected = rejected(SAMPLE.substring(0, SAMPLE.length() - 9));
        assertThat(message(rejected)).contains("cut short");
        assertThat(List.of(
                        rejected.content().runId(),
                        rejected.content().sample(),
                        rejected.rejection().instrument(),
                        rejected.rejection().method()))
                .containsExactly("r1", "S1", "hplc", "gost-r-53766");
    }

    @Test
    void namesARepeatedKeyAlongWithOtherProblems() {
        String run = sampleWith("'sample':null").replace("970", json("970,'area':[1]"));
        assertThat(fields(rejected(run))).containsExactly("peaks[0].area", "sample");
        assertThat(fields(rejected(json("{'specversion':'1.0','data':" + run + "}"))))
                .containsExactly("peaks[0].area", "sample");
    }

    @Test
    void aCodePageIsRefusedWithItsCauseAndItsBytes() {
        byte[] bytes = sampleWith("'sample':'Сок'").getBytes(Charset.forName("windows-1251"));
        RejectedInput rejected = rejected(INTAKE, bytes);
        assertThat(message(rejected)).contains("not UTF-8", "windows-1251");
        assertThat(rejected.content().runId()).isEqualTo("r1");
        assertThat(rejected.content().sample()).isNull();
        assertThat(Base64.getDecoder().decode(rejected.content().originalBase64()))
                .isEqualTo(bytes);
    }

    @Test
    void aRejectionCarriesNothingThatADatabaseWouldRefuse() {
        RejectedInput rejected = rejected(json("{'runId':'a\\u0000','instrument':'\\ud800','sample':'" + "s".repeat(201)
                + "','labels':{'\\u0000\\udc00':1}}"));
        assertThat(Arrays.asList(
                        rejected.content().runId(),
                        rejected.content().sample(),
                        rejected.rejection().instrument()))
                .containsOnlyNulls();
        assertThat(fields(rejected)).contains("runId", "instrument", "labels.\\u0000\\udc00");
    }

    @Test
    void refusesWhatIsPastALimitAndNamesTheSetting() {
        var intake = new Intake(CATALOG, new InputLimits(400, 4, 1, 12, Duration.ZERO, FileLimits.DEFAULT), CLOCK);
        assertThat(intake.read(SAMPLE.getBytes(UTF_8))).isInstanceOf(AcceptedInput.class);
        Map.of(
                        "record-bytes",
                        "'notes':'" + "n".repeat(400) + "'",
                        "depth",
                        "'x':[[[[]]]]",
                        "peaks",
                        "'peaks':[1,2]",
                        "id-length",
                        "'sample':'1234567890123'",
                        "ahead",
                        "'acquiredAt':'2026-06-01T00:00:01Z'")
                .forEach((setting, members) -> {
                    RejectedInput rejected =
                            rejected(intake, sampleWith(members).getBytes(UTF_8));
                    assertThat(message(rejected)).contains("eluate.limits." + setting);
                    assertThat(rejected.content().runId()).isEqualTo("r1");
                });
    }

    @Test
    void aFloodOfProblemsIsCounted() {
        RejectedInput rejected = rejected(sampleWith("'peaks':[" + "1,".repeat(1_499) + "1]"));
        assertThat(rejected.content().problems()).hasSize(1_001);
        assertThat(ProblemWording.ENGLISH.message(rejected.content().problems().get(1_000)))
                .contains("500 more");
    }

    @Test
    void damagedBytesGiveARunOrARejectionThatCanBeStored() {
        var random = new Random(1);
        byte[] likely = "{}[]\",:\\0e-.u\0 ".getBytes(UTF_8);
        for (int i = 0; i < 5_000; i++) {
            byte[] bytes = SAMPLE.getBytes(UTF_8);
            for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) > 0 ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
            }
            if (INTAKE.read(bytes) instanceof RejectedInput rejected) {
                assertThat(rejected.content().problems())
                        .isNotEmpty()
                        .noneMatch(problem -> problem.phrase().code() == RunProblem.FAILED_ON_INPUT);
                assertThat(Json.read(rejected.rejection().draft().issue(1), JsonNode.class))
                        .allMatch(value -> SenderText.isStorable(value.asText()));
            }
        }
    }
}
