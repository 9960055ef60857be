package io.eluate.method.suitability;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Problem;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ColumnTestTest {
    @Test
    void aSeriesIsJudgedOnItsMeanAtItsLastInjection() { // 2Δt / (0.5 + 0.5) is 0.8, then 1.1
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.run("suitability", wide("glucose", 10), wide("other", 10.4)).put("series", "sst");
        bench.determine("during", "glucose", 50, 50);
        bench.run("suitability", wide("glucose", 10), wide("other", 10.55)).put("series", "sst");
        bench.determine("after", "glucose", 50, 50);

        assertThat(bench.alerts(Rule.RESOLUTION))
                .extracting(Alert::subject, Alert::observed)
                .containsExactly(tuple("sst", new BigDecimal("0.95")));
        assertThat(bench.entry("during", "glucose").status()).isEqualTo(Status.REPORTED);
        assertThat(bench.entry("after", "glucose").reason()).isEqualTo(Reason.SUITABILITY_FAILED);
    }

    @Test
    void aCalibratedPeakThatVanishesHasMerged() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose", "fructose");
        bench.run("suitability", wide("glucose", 10));

        assertThat(bench.alerts(Rule.RESOLUTION))
                .extracting(Alert::analyte, Alert::observed)
                .containsExactly(tuple("fructose", BigDecimal.ZERO));
    }

    @Test
    void aTestWithNothingToJudgeFailsUntilOneHasSomething() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.run("suitability", wide("glucose", 10));
        bench.determine("held", "glucose", 50, 50);
        bench.run("suitability", wide("glucose", 10), wide("other", 12));
        bench.determine("free", "glucose", 50, 50);

        assertThat(bench.facts(Result.class))
                .extracting(result -> result.analytes().get(0).status())
                .containsExactly(Status.HELD, Status.REPORTED);
    }

    @Test
    void onlyAPeakThatARuleNeedsMustHaveAWidth() {
        var bench = new Bench(Bench.SUGARS);
        bench.run("suitability", wide("glucose", 10), peak("neighbour", 5, 11), peak("far", 5, 12));

        assertThat(bench.facts(Rejection.class).get(0).problems())
                .extracting(Problem::field)
                .containsExactly("peaks[1].widthHalfMin");
    }

    private static ObjectNode wide(String name, double retentionMin) {
        return peak(name, 100, retentionMin).put("widthBaseMin", 0.5);
    }
}
