package io.eluate.standards;

import static io.eluate.standards.Examples.figure;
import static io.eluate.standards.Examples.methodOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.comparison.Comparison;
import io.eluate.method.comparison.ComparisonRequest;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How far apart two laboratories' results may be. */
class TwoLaboratoriesTest {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # R, from table 2 of GOST R 53766 and of GOST R 55339, by 9.2 of each
            sucrose,   50,  22
            sucrose,   100, 5
            glucose,   50,  16
            glucose,   100, 6
            fructose,  50,  15
            fructose,  100, 9
            sorbitol,  3,   23
            sorbitol,  10,  13
            chloride,  10,  17
            nitrate,   10,  14
            phosphate, 10,  14
            sulfate,   10,  14
            # GOST 34229, 8.4, whose formula comes to R for two pairs
            E131,      50,  16
            """)
    void theResultsMaySpreadByR(String analyte, double mean, double limit) {
        double half = mean * limit / 200;
        Comparison on = compare(analyte, mean - half, mean + half, 2, 2);
        Comparison over = compare(analyte, mean + half + 0.001, mean - half - 0.001, 2, 2);

        assertThat(List.of(on.observed(), on.limit()))
                .extracting(BigDecimal::doubleValue)
                .containsOnly(limit);
        assertThat(on.compatible()).isTrue();
        assertThat(on.mean().doubleValue()).isEqualTo(mean);
        assertThat(over.compatible()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        // GOST 34229, 8.4: √(16² − 9²·(1 − 1/n₁ − 1/n₂)); ISO 5725-6, 5.3.2, has 1/2n
        "1, 1, 18.3576, 16",
        "2, 2, 16, 14.6799",
        "2, 4, 15.3542, 14.3309",
        "4, 4, 14.6799, 13.9732"
    })
    void theLimitForDyesIsAsPrintedWithTheIsoFigureBesideIt(int n1, int n2, String printed, String iso) {
        Comparison comparison = compare("E102", 50, 51, n1, n2);

        assertThat(figure(comparison.limit())).isEqualTo(printed);
        assertThat(figure(comparison.isoLimit())).isEqualTo(iso);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST 33277, 10.2: 2.77·√(σR² − σr²·(1 − 1/2n₁ − 1/2n₂)), with the σ of table 3
            beta-carotene, 5,  2, 2, 19.8785
            beta-carotene, 50, 2, 2, 9.9392
            lycopene,      5,  2, 2, 19.8785
            lycopene,      50, 2, 2, 9.9392
            lutein,        5,  2, 2, 25.0834
            lutein,        50, 2, 2, 12.5417
            lutein,        5,  1, 1, 27.7
            lutein,        5,  2, 4, 24.3854
            """)
    void theLimitForCarotenoidsComesFromTheirDeviations(String analyte, double value, int n1, int n2, String limit) {
        Comparison comparison = compare(analyte, value, value, n1, n2);

        assertThat(figure(comparison.limit())).isEqualTo(limit);
        assertThat(comparison.isoLimit()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"4.7, 4.1, true", "4.1, 4.71, false"})
    void equivalentsMayDifferBy06GramsIn100(String x1, String x2, boolean compatible) { // GOST ISO 11053, 11.3
        assertThat(new ComparisonRequest(Bench.COCOA, "cbe", x1, x2, "", "").judge(CATALOG, new ArrayList<>()))
                .map(Comparison::compatible)
                .contains(compatible);
    }

    private static Comparison compare(String analyte, double x1, double x2, int n1, int n2) {
        return new ComparisonRequest(
                        methodOf(analyte),
                        analyte,
                        String.valueOf(x1),
                        String.valueOf(x2),
                        String.valueOf(n1),
                        String.valueOf(n2))
                .judge(CATALOG, new ArrayList<>())
                .orElseThrow();
    }
}
