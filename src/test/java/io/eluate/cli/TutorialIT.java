package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.review.Staff;
import io.eluate.testing.FreePorts;
import io.eluate.testing.PdfText;
import io.eluate.web.Client;
import io.eluate.wording.Language;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial in the unpacked archive, by the archive's own pages. Both languages have the same commands, so those run once.
 * The console's pages are read in each language, and its two forms are sent through the API. ReviewWalk has those in a browser.
 */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "test.archive", matches = ".+", disabledReason = "-Dquick makes no archive")
class TutorialIT {
    @TempDir
    static Path home;

    private static Path unpacked;
    private static Map<Language, List<ManualSection>> tutorials;

    private final URI console = URI.create("http://127.0.0.1:" + FreePorts.next());
    private final Staff analyst = new Staff(console, "analyst-1");
    private final Staff reviewer = new Staff(console, "reviewer-1");

    @BeforeAll
    static void unpack() throws Exception {
        unpacked = Files.createDirectory(home.resolve("eluate"));
        try (var terminal = new Terminal(unpacked, home)) {
            terminal.run(List.of("tar -xzf '" + System.getProperty("test.archive") + "' --strip-components=1"), "");
        }
        tutorials = new EnumMap<>(Map.of(
                Language.EN, ManualSection.of(unpacked.resolve("docs/tutorial.md")),
                Language.RU, ManualSection.of(unpacked.resolve("docs/tutorial-ru.md"))));
    }

    @Test
    void bothLanguagesHaveTheSameCommandsAndOutputs() {
        for (String block : List.of("sh", "text")) {
            assertThat(Lists.transform(tutorials.get(Language.RU), step -> step.lines(block)))
                    .isEqualTo(Lists.transform(tutorials.get(Language.EN), step -> step.lines(block)));
        }
    }

    @Test
    void leadsFromAnExportFolderToASignedReport() throws Exception {
        int kafka = FreePorts.next();
        try (var first = new Terminal(unpacked, home);
                var second = new Terminal(unpacked, home)) {
            first.run(step(1).lines("sh"), Staff.PASSWORD);
            step(1).assertPromisedLinesIn(first.output());

            first.leaveRunning(step(2).lines("sh"), "--http-port=" + console.getPort() + " --kafka-port=" + kafka);
            first.awaitPromisedLines(step(2));

            second.leaveRunning(step(3).lines("sh"), "--settle=1 --kafka=127.0.0.1:" + kafka);
            second.awaitPromisedLines(step(3));

            Client.soon().until(() -> !analyst.get("results").get("items").isEmpty());
            String result =
                    "/results/" + analyst.get("results").at("/items/0/id").asText();
            tutorials.keySet().forEach(language -> awaitOnScreen(4, language, "/calibrations", result));

            mend(result);
            second.awaitPromisedLines(step(5));

            tutorials.keySet().forEach(language -> submitAndSign(language, result));

            second.interrupt();
            second.run(step(8).lines("sh"), "");
            step(8).assertPromisedLinesIn(second.output());
            assertThat(second.output()).contains("Released reports: 2.").doesNotContain("NOT SENT");
        }
    }

    @Test
    void theSelfTestRecordsTheDigestThatItsPageWorksOut() throws Exception {
        List<ManualSection> page = ManualSection.of(unpacked.resolve("docs/quality/selftest.md"));
        try (var terminal = new Terminal(home, home);
                var inLib = new Terminal(unpacked.resolve("lib"), home)) {
            terminal.run(List.of("export PATH=\"$HOME/eluate/bin:$PATH\""), "");
            terminal.run(page.get(0).lines("sh"), "");
            page.get(0).assertPromisedLinesIn(terminal.output());

            inLib.run(page.get(1).lines("sh"), "");
            try (Stream<Path> records = Files.list(home.resolve("validation"))) {
                byte[] record = Files.readAllBytes(records.findFirst().orElseThrow());
                assertThat(PdfText.pages(record).get(0)).contains(inLib.output().substring(0, 64));
            }
        }
    }

    private static ManualSection step(int number) {
        return tutorials.get(Language.EN).get(number);
    }

    /** Each language makes its own edit to the sheet as it came. */
    private void mend(String result) throws IOException {
        Path sheet = home.resolve("eluate-tutorial/export/sequence.csv");
        String original = Files.readString(sheet);
        for (Language language : tutorials.keySet()) {
            List<String> rows = tutorials.get(language).get(5).lines("csv");
            Files.writeString(sheet, original.replace(rows.get(0), rows.get(1)));
            awaitOnScreen(5, language, result, "/audit");
        }
    }

    private void submitAndSign(Language language, String result) {
        String beforeSubmitting = screen(analyst, language, result, "/reports/new?sample=J-2051");
        HttpResponse<byte[]> answer =
                analyst.post("reports", Map.of("sample", "J-2051", "language", language.code(), "annex", true));
        assertThat(answer.statusCode()).isEqualTo(201);
        String id = Json.read(answer.body(), JsonNode.class).get("id").asText();
        String report = "/reports/" + id;
        assertThat(beforeSubmitting + screen(analyst, language, report))
                .contains(tutorials.get(language).get(6).boldWords());

        String beforeSigning = screen(reviewer, language, report);
        // With no comment, this would be refused if there were a concern.
        assertThat(reviewer.release(id)).isEqualTo(200);
        List<String> pdf = PdfText.pages(reviewer.download("reports/" + id + "/report.pdf"));
        assertThat(beforeSigning + screen(reviewer, language, report) + pdf)
                .contains(tutorials.get(language).get(7).boldWords());
        assertThat(pdf.get(0)).contains("analyst-1", "reviewer-1", language.number(new BigDecimal("22.42")));
    }

    private void awaitOnScreen(int step, Language language, String... pages) {
        Client.soon()
                .untilAsserted(() -> assertThat(screen(analyst, language, pages))
                        .contains(tutorials.get(language).get(step).boldWords()));
    }

    /** The words of these pages of the console. */
    private static String screen(Staff user, Language language, String... pages) {
        return Stream.of(pages)
                .map(page -> new String(
                        user.download(page + (page.contains("?") ? "&" : "?") + "lang=" + language.code()), UTF_8))
                .collect(Collectors.joining())
                .replaceAll("(<[^>]*>|&nbsp;|[\\s\\u00a0\\u202f])+", " ");
    }
}
