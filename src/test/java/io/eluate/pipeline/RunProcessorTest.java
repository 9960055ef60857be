package io.eluate.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunProcessorTest {
    @Test
    void aLineIsPartedOnlyIfItIsLongerThanATransaction() {
        List<List<String>> lines = List.of(
                List.of("a1"),
                List.of("b1", "b2"),
                List.of("c1", "c2"),
                List.of("d1", "d2", "d3", "d4"),
                List.of("e1"));

        assertThat(RunProcessor.inTransactions(lines, 3))
                .containsExactly(
                        List.of("a1", "b1", "b2"), List.of("c1", "c2"), List.of("d1", "d2", "d3"), List.of("d4", "e1"));
    }
}
