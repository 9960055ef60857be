package io.eluate.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
    private final Phrases words = new Phrases(Language.EN, "console");

    @ParameterizedTest
    @CsvSource({"0.503436, 0.503", "12.96, 13", "48151.6, 48152", "NaN, —"})
    void aFigureThatIsOnlyReadHasThreeDigits(double value, String shown) {
        assertThat(words.rough(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"5.004, 5.004", "4.96, 4.96", "4.94, 4.9", "5, 5.0", "-5.04, -5.04", "7.26, 7.3"})
    void aFigureStaysOnItsSideOfALimit(BigDecimal value, String shown) {
        assertThat(words.beside(value, 1, List.of(new BigDecimal("-5"), new BigDecimal("5"))))
                .isEqualTo(shown);
    }

    @Test
    void norDoesRoundingCarryItOverALimitWithMoreDecimals() { // 3.686 is a range chart's action line
        assertThat(words.beside(3.6851, 2, List.of(new BigDecimal("3.686")))).isEqualTo("3.685");
    }
}
