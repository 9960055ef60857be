package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @Test
    void aHalfThatBinaryCannotHoldStillRoundsUp() {
        assertThat(Decimals.round(Decimals.of(10.0005), 3)).isEqualTo("10.001");
        assertThat(Decimals.round(Decimals.of(1.005), 2)).isEqualTo("1.01");
    }

    @Test
    void theMedianOfFourIsTheMeanOfTheMiddleTwo() {
        assertThat(Decimals.median(
                        Stream.of("9", "1", "4", "2").map(BigDecimal::new).toList()))
                .isEqualTo("3");
    }

    @Test
    void zerosDoNotSpread() {
        assertThat(Decimals.spread(List.of(BigDecimal.ZERO, BigDecimal.ZERO))).isZero();
    }

    @Test
    void theShortCutGivesTheDigitsOfTheExactExpansion() {
        var random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double power = Math.pow(10, random.nextInt(22) - 9);
            double value = power
                    * switch (i % 4) {
                        case 0 -> random.nextGaussian();
                        case 1 -> random.nextInt(1000) / 8.0;
                        case 2 -> (100_000_000_000L + random.nextInt(1_000_000) + 0.5) / 1e11;
                        default -> 1 + (random.nextInt(41) - 20) * 1e-13;
                    };
            assertThat(Decimals.of(value)).isEqualTo(Decimals.tidy(new BigDecimal(value)));
        }
    }

    @ParameterizedTest
    @CsvSource({"5.3, 6, 2", "5.996, 6, 3", "6.00004, 6, 5", "6, 6, 2"})
    void twoFiguresGetTheDecimalsThatTellThemApart(BigDecimal one, BigDecimal other, int decimals) {
        assertThat(Decimals.decimalsApart(one, other, 2)).isEqualTo(decimals);
    }
}
