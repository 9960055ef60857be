package io.eluate.method;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.method.catalog.Catalog;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static final Definition SUGARS =
            Catalog.builtIn().method("gost-r-53766").orElseThrow().definition();
    private static final Finding.About ABOUT =
            new Finding.About("cal-1", "glucose", null, OffsetDateTime.parse("2025-03-01T10:00:00Z"));

    @ParameterizedTest
    @CsvSource({"0.9994161027, 0.9994", "0.99969912345, 0.999699"})
    void aFigureIsNeverRoundedOntoItsLimitNorTheLimitAtAll(BigDecimal r2, String shown) {
        Finding finding = Finding.about(Rule.CALIBRATION_FIT, ABOUT)
                .measuring(r2, new BigDecimal("0.9997"))
                .action();

        assertThat(new Wording(SUGARS, Language.EN)
                        .alert(finding, Severity.ACTION)
                        .message())
                .isEqualTo("Glucose: calibration cal-1 has R² = " + shown + ", under the required 0.9997.");
    }
}
