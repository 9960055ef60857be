package io.eluate.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptanceInAnyOrderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"acceptance | *-{results,controls,charts}.runs.jsonl", "acceptance/identity | *.runs.jsonl"})
    void theCasesEndOnTheSameFactsRunByRun(String folder, String pattern) throws IOException {
        try (var cases = Files.newDirectoryStream(Shared.path(folder), pattern)) {
            for (Path file : cases) {
                if (!file.getFileName().toString().startsWith("rejected")) { // its conflicts do depend on order
                    EvaluationTest.lines(Files.readAllLines(file).stream().map(run -> run.getBytes(UTF_8)))
                            .forEach(runs -> EvaluationTest.assertOrderDoesNotMatter(runs, new Random(1), 1));
                }
            }
        }
    }
}
