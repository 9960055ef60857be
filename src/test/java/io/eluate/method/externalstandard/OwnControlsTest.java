package io.eluate.method.externalstandard;

import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.OwnMethod.calibrate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Check;
import io.eluate.fact.Fault;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnControlsTest {
    /** It reads 11 mM. */
    private static ObjectNode control(Bench bench) {
        calibrate(bench);
        return bench.inject("QC", 1, peak("lactate", 1100))
                .put("role", "control")
                .put("material", "M");
    }

    @Test
    void aTargetIsChartedLikeACertifiedValue() {
        Bench bench = new OwnMethod().lactate("sigmaIntermediate: 2").bench();
        control(bench).putObject("target").put("lactate", 10);

        assertThat(bench.alerts(Rule.CHART_TRUENESS))
                .extracting(Alert::observed)
                .contains(new BigDecimal("5"));
        assertThat(bench.facts(Result.class).get(0).certified()).isNull();
    }

    @Test
    void whatTheMethodHasNoFigureForIsSaidToBeUnjudged() {
        Bench bench = new OwnMethod().bench();
        control(bench).putObject("certified").put("lactate", 5);
        bench.inject("J", 1, peak("lactate", 500));
        bench.inject("J+", 1, peak("lactate", 500))
                .put("role", "spike")
                .put("spikeOf", "J")
                .putObject("added")
                .put("lactate", 5);

        assertThat(bench.facts(Alert.class))
                .extracting(Alert::subject, alert -> alert.diagnosis().fault())
                .containsExactlyInAnyOrder(tuple("QC", Fault.NO_SIGMA), tuple("J+", Fault.NO_DELTA));
        assertThat(bench.facts(Check.class)).isEmpty();
    }

    @Test
    void aBareUncertaintyIsThatOfTheOneCertifiedAnalyte() {
        Bench bench = new OwnMethod().bench();
        control(bench).put("certifiedUncertainty", 0.5).putObject("certified").put("lactate", 10);

        assertThat(bench.facts(Result.class).get(0).certifiedUncertainty())
                .isEqualTo(Map.of("lactate", new BigDecimal("0.5")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                                       | certified
            {"certified": {"lactate": 10}, "target": {"lactate": 11}}                | target
            {"target": {"lactate": 10}, "certifiedUncertainty": {"lactate": 1}}      | certifiedUncertainty
            {"certified": {"lactate": 10, "acetate": 5}, "certifiedUncertainty": 1}  | certifiedUncertainty
            """)
    void expectedValuesThatAreMissingOrAmbiguousAreRefused(String fields, String field) throws IOException {
        Bench bench = new OwnMethod().bench();
        control(bench).setAll((ObjectNode) Json.MAPPER.readTree(fields));

        assertThat(bench.facts(Rejection.class).get(0).problems())
                .extracting(Problem::field)
                .containsExactly(field);
    }
}
