package io.eluate.method;

import static io.eluate.standards.Examples.calibrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Alert;
import io.eluate.fact.Check;
import io.eluate.fact.Rule;
import io.eluate.method.catalog.Laboratory;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which words a check or an alert gets, and how many digits. */
class AdviceTest {
    @TempDir
    private Path folder;

    @Test
    void onlyAFailedCheckHasAdvice() {
        Bench bench = calibrated("glucose");
        bench.solution("check", 4, 1, "glucose");
        bench.solution("check", 4, 0.8, "glucose");

        assertThat(bench.facts(Check.class))
                .extracting(Check::passed, check -> check.advice() != null)
                .containsExactly(tuple(true, false), tuple(false, true));
    }

    @Test
    void aMethodMayAdviseOneThingOnAWarningAndAnotherOnAnAction() throws IOException {
        Bench bench = caffeine("{clause: 7.3}", "{advice: Inject it again., onAction: Calibrate again.}");
        bench.solution("check", 4, 0.8, "caffeine");
        bench.solution("check", 4, 0.8, "caffeine");

        assertThat(bench.alerts(Rule.CALIBRATION_STABILITY))
                .extracting(Alert::advice)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("Inject it again."),
                        action -> assertThat(action).contains("Calibrate again."));
    }

    @Test
    void aLimitOfFiveDigitsIsPrintedWhole() throws IOException {
        Bench bench = caffeine("{limit: 5}", "{limit: 10.125}");
        bench.solution("check", 4, 0.8, "caffeine");

        assertThat(bench.alerts(Rule.CALIBRATION_STABILITY).get(0).message()).contains("the limit is 10.125 %");
    }

    @Test
    void aRuleWithSeveralCausesHasWordsForEach() {
        var bench = new Bench(Bench.COCOA);
        bench.run("total-fat").put("sample", "C").put("chocolateG", 5).put("fatG", 1.5);
        bench.run("total-fat").put("sample", "C").put("chocolateG", 5).put("fatG", 1.6);

        assertThat(bench.alerts(Rule.REPEATABILITY).get(0).message()).contains("differ by 2 g/100g");
    }

    /** The example of a laboratory's own method, with one change. */
    private Bench caffeine(String old, String replacement) throws IOException {
        String example = Files.readString(Path.of("docs/examples/methods/example-caffeine.yaml"));
        Files.writeString(folder.resolve("caffeine.yaml"), example.replace(old, replacement));
        var bench = new Bench(Laboratory.with(MethodCatalog.METHODS, folder), "example-caffeine");
        bench.calibrate("cal", "caffeine");
        return bench;
    }
}
