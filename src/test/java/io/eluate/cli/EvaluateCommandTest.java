package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
    /** An exact line of 1000 area units per g/L, then two injections that read 19.8 and 20.2 g/L. */
    private static final List<String> DAY = List.of(
            standard(1, 16_000),
            standard(2, 500),
            standard(3, 1_000),
            standard(4, 4_000),
            sample(5, 990),
            sample(6, 1_010));

    @TempDir
    Path folder;

    @Test
    void printsTablesForPeople() throws IOException {
        Evaluated evaluated = Evaluated.of(file("day.jsonl", DAY));
        assertThat(evaluated.status()).isZero();
        assertThat(evaluated.out())
                .containsPattern("cal +glucose +accepted +1000 ")
                .containsPattern("Сок +glucose +20.00 ± 2.40 g/L.* reported")
                .contains("6 runs accepted, 0 rejected.");
    }

    @Test
    void anR2JustUnderItsLimitIsNotPrintedAsReachingIt() throws IOException { // 0.9996997, against 0.9997
        List<String> levels = List.of(standard(1, 16_000), standard(2, 500), standard(3, 1_000), standard(4, 4_224));
        assertThat(Evaluated.of(file("day.jsonl", levels)).out()).containsPattern("rejected .* 0\\.999699\\s");
    }

    @Test
    void aResultThatIsNotFinalShowsItsDeterminationsAsNoResult() throws IOException {
        assertThat(Evaluated.of(file("day.jsonl", DAY.subList(0, 5))).out())
                .contains("DETERMINATIONS (NOT A RESULT)")
                .containsPattern("Сок +glucose +– +pending: awaiting-replicate +r5: 19.8 g/L")
                .contains("Run r5 is the only usable determination.", "Inject a parallel one.");
    }

    @Test
    void printsTheStepsOnlyWhenAskedInEitherLanguage() throws IOException {
        var day = file("day.jsonl", DAY);

        assertThat(Evaluated.of(day).out()).doesNotContain("error bound");
        assertThat(Evaluated.of("--steps", day).out())
                .containsPattern("error bound, δ % of the result, in its band: \\d+\\.\\d\\d × 12 / 100 = ");
        assertThat(Evaluated.of("--steps", "--language", "ru", day).out())
                .containsPattern("от результата, по его поддиапазону: \\d+,\\d\\d × 12 / 100 = ");
        assertThat(Evaluated.of("--steps", "--format", "json", day).err()).contains("--steps needs --format table");
    }

    @Test
    void oneCauseInManySamplesIsToldOnce() throws IOException {
        var runs = new ArrayList<>(DAY.subList(0, 3));
        for (int i = 5; i < 9; i++) {
            runs.add(sample(i, 990).replace("Сок", "J" + i));
            runs.add(sample(i, -1).replace("\"r" + i, "\"bad" + i));
        }

        assertThat(Evaluated.of(file("day.jsonl", runs)).out())
                .containsOnlyOnce("NOT FINAL · calibration-incomplete · J5 · glucose")
                .contains(
                        "is short at level 4",
                        "Likewise: J6 · glucose; J7 · glucose; J8 · glucose",
                        "Likewise: J6; J7; J8")
                .containsOnlyOnce("WARNING · no-calibration")
                .containsOnlyOnce("peaks[0].area: is -1")
                .contains("bad8");
    }

    @Test
    void tellsOfSettingsForAnInstrumentThatSentNothing() throws IOException {
        Path day = file("day.jsonl", DAY);
        String instrument = Json.read(DAY.get(0).getBytes(UTF_8), JsonNode.class)
                .get("instrument")
                .asText();
        String block = "  %s: {gost-r-53766: {closingCheck: true}}";
        Path misspelt = file("misspelt.yaml", List.of("instruments:", block.formatted("hlpc")));
        Path both = file("both.yaml", List.of("instruments:", block.formatted("hlpc"), block.formatted(instrument)));

        assertThat(Evaluated.of("--settings", misspelt, day).err())
                .contains("the instrument hlpc", "do not apply to " + instrument);
        assertThat(Evaluated.of("--settings", both, day).err()).isEmpty();
    }

    @Test
    void aSampleWithNoPeakAndNoCalibrationIsListedAsNotFinal() throws IOException {
        String empty = sample(5, 990).replaceFirst("\"peaks\": ?\\[.*]", "\"peaks\":[]");
        assertThat(Evaluated.of(file("day.jsonl", List.of(empty))).out())
                .containsPattern("Сок +– +– +held")
                .contains("0 results final, 1 not final");
    }

    @Test
    void saysWhereEachRejectedRunIs() throws IOException {
        Path late = file("late.jsonl", List.of(sample(5, 990), "", sample(6, 1), sample(7, -1)));
        Evaluated evaluated = Evaluated.of(file("day.jsonl", DAY), late);
        assertThat(evaluated.status()).isEqualTo(1);
        assertThat(evaluated.out())
                .contains("20.00 ± 2.40")
                .containsSubsequence(
                        late + ":3 · r6",
                        "revision: ",
                        late + ":4 · r7",
                        "peaks[0].area: is -1",
                        "1 sent again, 2 rejected");
    }

    @Test
    void orderAndRepeatsLeaveTheOutputAlone() throws IOException {
        Path day = file("day.jsonl", DAY);
        String expected = Evaluated.of("--format", "json", day).out();
        assertThat(expected).contains("\"value\":20.00");
        assertThat(Evaluated.of("--format", "json", file("back.jsonl", Lists.reverse(DAY)), day)
                        .out())
                .isEqualTo(expected);
    }

    @Test
    void readsACodePageOnlyWhenItIsNamed() throws IOException {
        Path legacy = Files.write(folder.resolve("legacy.jsonl"), DAY, Charset.forName("windows-1251"));
        assertThat(Evaluated.of("--encoding", "windows-1251", legacy)).isEqualTo(Evaluated.of(file("day.jsonl", DAY)));
        assertThat(Evaluated.of(legacy).out()).contains("is not UTF-8", "2 rejected");
    }

    @Test
    void anUnreadableFileGivesNoFacts() throws IOException {
        Path missing = folder.resolve("missing.jsonl");
        Evaluated evaluated = Evaluated.of(file("day.jsonl", DAY), missing);
        assertThat(evaluated).returns(2, Evaluated::status).returns("", Evaluated::out);
        assertThat(evaluated.err()).hasLineCount(1).contains(missing + ": there is no such file");
    }

    @Test
    void aBadSettingIsNamed() throws IOException {
        System.setProperty("eluate.language", "xx");
        try {
            Evaluated evaluated = Evaluated.of(file("day.jsonl", DAY));
            assertThat(evaluated).returns(2, Evaluated::status).returns("", Evaluated::out);
            assertThat(evaluated.err()).hasLineCount(1).contains("eluate.language");
        } finally {
            System.clearProperty("eluate.language");
        }
    }

    @Test
    void anEmptyFileIsPointedOut() throws IOException {
        assertThat(Evaluated.of("--format", "json", file("empty.jsonl", List.of()))
                        .err())
                .contains("empty.jsonl holds no runs");
    }

    private Path file(String name, List<String> lines) throws IOException {
        return Files.write(folder.resolve(name), lines);
    }

    private static String standard(int level, int area) {
        return run(level, "'role':'calibration','calibration':'cal','level':" + level, area);
    }

    private static String sample(int number, int area) {
        return run(number, "'role':'sample','sample':'Сок','preparation':[{'factor':20}]", area);
    }

    private static String run(int number, String purpose, int area) {
        return ("{'runId':'r" + number + "','instrument':'hplc','method':'gost-r-53766','acquiredAt':'2025-05-12T10:0"
                        + number + ":00Z'," + purpose + ",'peaks':[{'name':'glucose','retentionMin':8.1,'area':" + area
                        + "}]}")
                .replace('\'', '"');
    }
}
