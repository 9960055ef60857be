package io.eluate.method.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.eluate.fact.Problem;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.wording.ProblemWording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();

    private final List<Problem> problems = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gost-r-55339   | NO3     | 9,3  | 10.7 | 2 | 14     | 14     | 10
            gost-r-55339   | nitrate | 9.29 | 10.71| 2 | 14.2   | 14     |
            gost-r-53766   | глюкоза | 48   | 52   | 2 | 8      | 16     | 50
            gost-r-53766   | glucose | 48   | 52.1 | 2 | 8.192  | 6      |
            gost-34229     | E102    | 92   | 108  | 2 | 16     | 16     | 100
            gost-34229     | E102    | 92   | 108  | 4 | 16     | 14.680 |
            gost-33277     | lutein  | 4.5  | 5.5  | 2 | 20     | 25.083 | 5
            gost-iso-11053 | cbe     | 4.1  | 4.7  | 2 | 0.6    | 0.6    | 4.4
            gost-iso-11053 | cbe     | 4.1  | 4.8  | 2 | 0.7    | 0.6    |
            """)
    void followsEachStandard(
            String method,
            String analyte,
            String x1,
            String x2,
            String n,
            double observed,
            double limit,
            BigDecimal mean) {
        Comparison comparison = new ComparisonRequest(method, analyte, x1, x2, n, n)
                .judge(CATALOG, problems)
                .orElseThrow();

        assertThat(comparison.observed().doubleValue()).isCloseTo(observed, within(0.001));
        assertThat(comparison.limit().doubleValue()).isCloseTo(limit, within(0.001));
        assertThat(comparison.mean()).isEqualTo(mean);
        assertThat(comparison.compatible()).isEqualTo(mean != null);
    }

    @Test
    void dyesShowTheIsoFigureToo() {
        Comparison comparison = new ComparisonRequest("gost-34229", "E102", "92", "108", "", "")
                .judge(CATALOG, problems)
                .orElseThrow();

        assertThat(comparison.isoLimit()).isEqualTo("14.6799182559");
        assertThat(comparison.clause()).isEqualTo("GOST 34229-2017, 8.4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gost-1       | E102    | 1   | 2    | method is 'gost-1'; expected one of gost-r-53766, gost-r-55339,
            gost-r-55339 | bromide | 1   | 2    | analyte is 'bromide'; expected one of chloride, nitrate, phosphate, sulfate
            gost-r-55339 | nitrate | ` ` | 2    | x1 is missing; expected a number above zero
            gost-r-55339 | nitrate | 0   | 2    | x1 is '0'; expected a number above zero
            gost-r-55339 | nitrate | 1   | 1001 | n1 is '1001'; expected a whole number from 1 to 1000
            """)
    void aBadFieldSaysWhatWasTypedAndWhatIsExpected(
            String method, String analyte, String x1, String n1, String problem) {
        assertThat(new ComparisonRequest(method, analyte, x1, "1", n1, "1000").judge(CATALOG, problems))
                .isEmpty();
        assertThat(problems)
                .map(it -> it.field() + " " + ProblemWording.ENGLISH.message(it))
                .singleElement()
                .asString()
                .startsWith(problem);
    }

    @Test
    void everyBadFieldIsNamed() {
        assertThat(new ComparisonRequest("gost-iso-11053", "POP", "-1", "<5", "0", "2.5").judge(CATALOG, problems))
                .isEmpty();
        assertThat(problems).map(Problem::field).containsExactly("analyte", "x1", "n1", "x2", "n2");
    }
}
