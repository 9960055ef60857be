package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
}
