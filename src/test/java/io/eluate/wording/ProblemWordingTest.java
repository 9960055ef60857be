package io.eluate.wording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Fact;
import io.eluate.fact.Problem;
import io.eluate.fact.ProblemCode;
import io.eluate.fact.ProblemPart;
import io.eluate.fact.Published;
import io.eluate.fact.Rejection;
import io.eluate.fact.RunProblem;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemWordingTest {
    private static final ProblemWording ENGLISH = ProblemWording.ENGLISH;
    private static final ProblemWording RUSSIAN = new ProblemWording(Language.RU);
    private static final Intake INTAKE = new Intake(MethodCatalog.builtIn(), InputLimits.DEFAULT, Clock.systemUTC());
    private static final String RUN = """
            {"runId": "r1", "instrument": "hplc", "method": "gost-r-53766", "acquiredAt": "2020-03-02T10:00:00Z",
             "role": "sample", "sample": "J", %s}""";

    @Test
    void everyCodeHasAPhraseInBothLanguagesWithTheSamePlaceholders() {
        List<String> codes = ProblemCode.all().stream().map(ProblemCode::code).toList();
        for (Language language : Language.values()) {
            assertThat(bundle(language).keySet()).containsExactlyInAnyOrderElementsOf(codes);
        }
        for (ProblemCode code : ProblemCode.all()) {
            int count = (int) Pattern.compile("\\{\\d}")
                    .matcher(bundle(Language.EN).getString(code.code()))
                    .results()
                    .count();
            List<String> marks =
                    IntStream.range(0, count).mapToObj(i -> "<" + i + ">").toList();
            for (ProblemWording wording : List.of(ENGLISH, RUSSIAN)) {
                // A lone apostrophe would hide the placeholders after it.
                String text = wording.text(code.with(marks.toArray()));
                assertThat(Pattern.compile("<\\d>|\\{\\d}")
                                .matcher(text)
                                .results()
                                .map(it -> it.group()))
                        .as(text)
                        .containsExactlyInAnyOrderElementsOf(marks);
            }
        }
    }

    @Test
    void aRejectionPublishedInOneLanguageCanBeWordedInTheOther() {
        Fact fact = rejected(
                "\"preparation\": [{\"aliquotMl\": 100, \"flaskMl\": 25}], \"peaks\": [{\"name\": \"x\", \"area\": \"1.2.3\"}]");
        List<Problem> stored = stored(RUSSIAN.rejection(fact));

        assertThat(stored)
                .map(Problem::message)
                .containsExactly(
                        "даёт коэффициент разбавления 0,25; ожидается не менее 1: не перепутаны ли два поля?",
                        "содержит «1.2.3»; ожидается число не меньше нуля, например 1234.5 или \"1234,5\"");
        assertThat(stored)
                .map(ENGLISH::message)
                .containsExactly(
                        "comes to a dilution of 0.25; expected at least 1: are two fields swapped?",
                        "is \"1.2.3\"; expected a number, zero or above, such as 1234.5 or \"1234,5\"");
        assertThat(RUSSIAN.rejection(fact).id())
                .isEqualTo(ENGLISH.rejection(fact).id());
    }

    @Test
    void aFilesProblemKeepsItsPlaceAndTheSendersTextStaysText() {
        String table = Base64.getEncoder().encodeToString("Name;Area\nglucose;12\nfructose;it's {0}\n".getBytes(UTF_8));
        Fact fact =
                rejected("\"preparation\": [], \"file\": {\"name\": \"{1}\\t1.5.csv\", \"base64\": \"" + table + "\"}");

        assertThat(stored(ENGLISH.rejection(fact)))
                .map(RUSSIAN::message)
                .containsExactly("файл {1}\\u00091.5.csv содержит «it's {0}» вместо числа (строка 3, столбец 2)");
    }

    @Test
    void listsAndTrailingZerosAreReadBackAsTheyWere() {
        var problem = new Problem("peaks", RunProblem.NO_PEAK_ON_TIME.with(List.of(ProblemPart.minutes(10.5, 2), "7")));

        assertThat(Json.read(Json.bytes(problem), Problem.class)).isEqualTo(problem);
        assertThat(RUSSIAN.message(problem)).contains("10,50 мин, 7;");
    }

    @Test
    void aProblemWithNoPhraseOrAnUnknownOneKeepsItsMessage() {
        for (String phrase : List.of(
                "", ", \"phrase\": {\"code\": \"missing\", \"arguments\": [{\"code\": \"of-a-later-release\"}]}")) {
            byte[] stored = ("{\"field\": \"role\", \"message\": \"is odd\"" + phrase + "}").getBytes(UTF_8);
            assertThat(RUSSIAN.message(Json.read(stored, Problem.class))).isEqualTo("is odd");
        }
    }

    @Test
    void aRecordThatCannotBeFetchedIsKnownByItsPlace() {
        Fact fact = RejectedInput.unreadableRecord("eluate.runs", 1, 12_000).rejection();

        assertThat(stored(ENGLISH.rejection(fact)).get(0).message())
                .startsWith("the record at offset 12000 of partition 1 of topic eluate.runs unpacks")
                .contains("eluate.limits.record-bytes");
        assertThat(fact.id())
                .isEqualTo(RejectedInput.unreadableRecord("eluate.runs", 1, 12_000)
                        .rejection()
                        .id())
                .isNotEqualTo(RejectedInput.unreadableRecord("eluate.runs", 11, 2_000)
                        .rejection()
                        .id());
    }

    private static Fact rejected(String fields) {
        return ((RejectedInput) INTAKE.read(RUN.formatted(fields).getBytes(UTF_8))).rejection();
    }

    private static List<Problem> stored(Fact fact) {
        return Published.read(fact.draft().issue(1), Rejection.class).content().problems();
    }

    private static ResourceBundle bundle(Language language) {
        return ResourceBundle.getBundle("wording.problems", language.locale());
    }
}
