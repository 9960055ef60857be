package io.eluate.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.run.Line;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunProcessorTest {
    @Test
    void smallLinesShareAWriteAndNoLineIsPartedOrLeftOut() {
        var byLine = new LinkedHashMap<Line, List<String>>();
        for (int runs : List.of(500, 120, 80, 1, 2)) {
            byLine.put(new Line("hplc-" + runs, "method"), Collections.nCopies(runs, "run"));
        }

        assertThat(RunProcessor.inWrites(byLine))
                .map(write -> write.values().stream().map(List::size).sorted().toList())
                .containsExactly(List.of(500), List.of(80, 120), List.of(1, 2));
    }
}
