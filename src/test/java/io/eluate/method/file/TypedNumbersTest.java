package io.eluate.method.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '12,50' | 12.5
            ' .5 '  | 0.5
            −4.24   | -4.24
            1e3     | 1000
            5 %     |
            1.2.3   |
            NaN     |
            """)
    void aNumberIsReadWithEitherDecimalMark(String typed, BigDecimal number) {
        assertThat(TypedNumbers.parse(typed).orElse(null)).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource({"1,", "2, 2", "4.0, 4", "5,", "2.5,"})
    void aWholeNumberMayLieOnEitherBound(String typed, Integer whole) {
        assertThat(TypedNumbers.whole(typed, 2, 4).orElse(null)).isEqualTo(whole);
    }
}
