package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.testing.EluateProcess;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    @Test
    void showsResultsOfFiveInstrumentsAnAlertAndARejection(@TempDir Path folder) {
        try (var demo = EluateProcess.start("demo", folder.resolve("demo"), Map.of())) {
            demo.awaitOutput("kcat -C");

            var reporting = demo.output()
                    .lines()
                    .filter(line -> line.matches("\\S+ +result .* ± .*"))
                    .map(line -> line.substring(0, line.indexOf(' ')))
                    .distinct();
            assertThat(reporting).hasSize(5);
            assertThat(demo.output())
                    .contains(" ACTION ", demo.http() + "/api/v1/results")
                    .containsOnlyOnce(" BAD RUN ")
                    .doesNotContain("ERROR");
        }
    }
}
