package io.eluate.method.externalstandard;

import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.OwnMethod.calibrate;
import static io.eluate.testing.OwnMethod.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration.Omission;
import io.eluate.fact.Check;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Problem;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the calibration, crotonate gives 400 at 15 minutes, so lactate's ratio is 0.25 for each mM. */
class InternalStandardTest {
    private final Bench bench = new OwnMethod().withInternalStandard().bench();
    private final List<ObjectNode> standards = calibrate(bench, crotonate(400));

    private static ObjectNode crotonate(double area) {
        return peak("crotonic acid", area, 15);
    }

    private ResultEntry lactate() {
        return bench.entry("J", "lactate");
    }

    @Test
    void theRatioMakesUpForALoss() {
        bench.inject("J", 2, peak("lactate", 480), crotonate(320)); // 1.5 / 0.25 × 2

        assertThat(fit(bench).slope()).isCloseTo(0.25, within(1e-12));
        assertThat(lactate().text()).isEqualTo("12.00 mM");
        assertThat(Bench.reading(lactate().determinations().get(0))
                        .internalStandard()
                        .recovery())
                .isEqualByComparingTo("80");
        assertThat(bench.facts(Result.class).get(0).analytes())
                .extracting(ResultEntry::analyte)
                .containsExactly("lactate");
    }

    @Test
    void itsResponseIsScaledToItsNominalConcentration() {
        standards.get(0).withObject("/peaks/1").put("area", 200);
        standards.get(0).putObject("internalStandards").put("crotonate", 1);
        bench.inject("J", 1, peak("lactate", 600), crotonate(800))
                .putObject("internalStandards")
                .put("Crotonic acid", 4);

        assertThat(lactate().text()).isEqualTo("6.00 mM");
    }

    @ParameterizedTest
    @CsvSource({"280, ", "279, 70", "520, ", "521, 130"})
    void itsRecoveryIsBounded(double area, BigDecimal missed) {
        bench.inject("J", 1, peak("lactate", 600), crotonate(area));

        assertThat(lactate().reason()).isEqualTo(missed == null ? null : Reason.INTERNAL_STANDARD_RECOVERY);
        assertThat(bench.alerts(Rule.INTERNAL_STANDARD_RECOVERY))
                .extracting(Alert::subject, Alert::analyte, Alert::limit)
                .isEqualTo(missed == null ? List.of() : List.of(tuple("r6", "crotonate", missed)));
    }

    @Test
    void withoutItNotEvenAnAbsenceIsFinalAndOtherAnalytesGoOn() {
        for (int level = 0; level < standards.size(); level++) {
            standards.get(level).withArray("peaks").add(peak("acetate", 50 * OwnMethod.LEVELS.get(level)));
        }
        bench.inject("J", 1, peak("acetate", 150));

        assertThat(lactate().diagnosis().fault()).isEqualTo(Fault.NO_INTERNAL_STANDARD);
        assertThat(lactate().determinations().get(0).value()).isNull();
        assertThat(bench.entry("J", "acetate").text()).isEqualTo("3.00 mM");
    }

    @Test
    void aStandardWithoutItIsNoPoint() {
        standards.get(2).withArray("peaks").remove(1);

        assertThat(fit(bench).points()).hasSize(4);
        assertThat(fit(bench).leftOut())
                .extracting(Omission::runId, Omission::cause)
                .containsExactly(tuple("r3", Omission.Ground.NO_INTERNAL_STANDARD));
    }

    @Test
    void unnamedItIsFoundByItsTimeUnlessThatIsInDoubt() {
        bench.inject("J", 1, Bench.unnamed(10, 600), Bench.unnamed(15.1, 400));
        bench.inject("rivals", 1, peak("lactate", 600, 10), Bench.unnamed(14.8, 380), Bench.unnamed(15.3, 420));

        assertThat(lactate().text()).isEqualTo("6.00 mM");
        assertThat(lactate().flags()).contains(Flag.IDENTIFIED_BY_TIME);
        assertThat(bench.entry("rivals", "lactate").reason()).isEqualTo(Reason.DOUBTFUL_IDENTITY);
    }

    @Test
    void aCheckIsReadAsARatioAndNotJudgedWithoutIt() {
        bench.run("check", peak("lactate", 250), crotonate(200)).put("level", 3);
        bench.run("check", peak("lactate", 500)).put("level", 3);

        assertThat(bench.facts(Check.class))
                .extracting(Check::subject, Check::passed, Check::cause)
                .containsExactlyInAnyOrder(tuple("r6", true, null), tuple("r7", false, Alert.Cause.NOTHING_TO_JUDGE));
    }

    @Test
    void aBlankWithoutItIsReadAgainstItsMean() {
        bench.run("blank", peak("lactate", 60));

        assertThat(bench.alerts(Rule.BLANK)).extracting(Alert::observed).containsExactly(new BigDecimal("0.6"));
    }

    @Test
    void aStepForASmallerInjectionWouldCountTwice() {
        standards.forEach(run -> run.put("injectionUl", 10));
        bench.inject("J", 1.25, peak("lactate", 480), crotonate(320)).put("injectionUl", 8);

        assertThat(lactate().diagnosis().fault()).isEqualTo(Fault.OTHER_VOLUME_FOR_RATIO);
    }

    @Test
    void theMapsOfARunKeepItApartFromTheAnalytes() {
        standards.get(0).putObject("concentrations").put("crotonate", 2);
        standards.get(0).putObject("internalStandards").put("lactate", 2);

        assertThat(bench.facts(Rejection.class).get(0).problems())
                .extracting(Problem::field)
                .containsExactlyInAnyOrder("concentrations.crotonate", "internalStandards.lactate");
    }

    @Test
    void aSlipInTheFieldsNameIsFlagged() {
        bench.inject("J", 1, peak("lactate", 600), crotonate(400))
                .putObject("internalStandard")
                .put("crotonate", 2.2);

        assertThat(lactate().flags()).contains(Flag.UNREAD_FIELD);
    }
}
