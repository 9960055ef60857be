package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunStreamTest {
    private static final String RUN =
            "{\"runId\":\"Сок \\\"}{\\\\\",\"peaks\":[{\"area\":1},{\"area\":2}],\"labels\":{}}";
    private static final String PRETTY =
            Json.read(RUN.getBytes(UTF_8), JsonNode.class).toPrettyString();

    @Test
    void findsTheRunsInEveryLayout() throws IOException {
        for (String run : List.of(RUN, PRETTY, PRETTY.replaceAll("\n +", "\n"), RUN.replace("{\"area", "\n{\"area"))) {
            for (String layout : List.of(
                    "@\n@\n",
                    "@@",
                    "\r\n @ \r\n\r\n@\u001A",
                    "@\r@",
                    "[@,@]",
                    "[\n@,\n@\n]\n",
                    "[@]\n[]\n[@]",
                    "@\n\uFEFF@")) {
                assertThat(split(layout.replace("@", run))).as(layout).containsExactly(run, run);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void recognisesUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(texts(new RunStream(stream(mark + RUN + "\r\n" + RUN, encoding), InputLimits.DEFAULT)))
                    .containsExactly(RUN, RUN);
        }
    }

    @Test
    void readsACodePageThatIsNamedAndOtherwiseKeepsTheBytes() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(texts(new RunStream(stream(RUN, cyrillic.name()), cyrillic, InputLimits.DEFAULT)))
                .containsExactly(RUN);
        assertThat(new RunStream(stream(RUN, cyrillic.name()), InputLimits.DEFAULT)
                        .next()
                        .bytes())
                .isEqualTo(RUN.getBytes(cyrillic));
    }

    @Test
    void aLineCutAnywhereIsOnePieceAndTheNextIsWhole() throws IOException {
        for (int length = 1; length < RUN.length(); length++) {
            String cut = RUN.substring(0, length).strip();
            assertThat(split(cut + "\n" + RUN + "\n" + RUN)).containsExactly(cut, RUN, RUN);
            assertThat(split(cut + "\n  " + RUN)).containsExactly(cut, RUN);
            assertThat(split(RUN + "\n" + cut + "\n" + cut + "\n" + RUN)).containsExactly(RUN, cut, cut, RUN);
        }
    }

    @Test
    void anObjectOverSeveralLinesCutAnywhereSparesTheNext() throws IOException {
        for (int length = 1; length < PRETTY.length(); length++) {
            String cut = PRETTY.substring(0, length).strip();
            assertThat(split(cut + "\n" + PRETTY)).containsExactly(cut, PRETTY);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runs of 11 May",
                "[1, 2]",
                "[INFO] started",
                "null",
                "{\"a\":1}}",
                "{\"a\":[1}",
                "{\"a\":1} x",
                "]"
            })
    void aLineThatIsNoRunIsOnePiece(String line) throws IOException {
        assertThat(split(line + "\n" + RUN + "\n" + line + "\n" + RUN)).containsExactly(line, RUN, line, RUN);
    }

    @Test
    void anArrayThatWasCutShortDoesNotPassInSilence() throws IOException {
        assertThat(split("[" + RUN + ",\n")).containsExactly(RUN, "[");
        assertThat(split("[" + RUN + ", 7, {\"a\"")).containsExactly(RUN, "7", "{\"a\"");
    }

    @Test
    void anOverLongRunIsCutJustPastTheLimit() throws IOException {
        String huge = "{\"notes\":\"" + "n".repeat(50_000) + "\"}";
        var runs = new RunStream(
                stream(huge + "\n" + RUN, "UTF-8"),
                new InputLimits(100, 64, 10, 10, Duration.ZERO, FileLimits.DEFAULT));
        assertThat(texts(runs)).containsExactly(huge.substring(0, 101), RUN);
    }

    @Test
    void countsLinesAlsoAfterGoingBack() throws IOException {
        String longRun = "{\"notes\":\"" + "n".repeat(50_000) + "\"}";
        var runs = new RunStream(stream("\r\n{\"a\":[\r\n" + longRun + "\r\n\r\n{}", "UTF-8"), InputLimits.DEFAULT);
        assertThat(runs.next().line()).isEqualTo(2);
        assertThat(runs.next())
                .returns(3L, RunStream.Piece::line)
                .returns(longRun, piece -> new String(piece.bytes(), UTF_8));
        assertThat(runs.next().line()).isEqualTo(5);
        assertThat(runs.next()).isNull();
    }

    private static List<String> split(String text) throws IOException {
        return texts(new RunStream(stream(text, "UTF-8"), InputLimits.DEFAULT));
    }

    private static InputStream stream(String text, String encoding) {
        return new ByteArrayInputStream(text.getBytes(Charset.forName(encoding)));
    }

    private static List<String> texts(RunStream runs) throws IOException {
        var texts = new ArrayList<String>();
        for (RunStream.Piece piece = runs.next(); piece != null; piece = runs.next()) {
            texts.add(new String(piece.bytes(), UTF_8));
        }
        return texts;
    }
}
