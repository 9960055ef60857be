package io.eluate.line;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.run.Role;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();
    private static final Intake INTAKE = new Intake(CATALOG, io.eluate.intake.InputLimits.DEFAULT, Clock.systemUTC());

    @Property(tries = 20, seed = "11053", shrinking = ShrinkingMode.OFF)
    void anyOrderInAnyBatchesEndsOnTheSameFacts(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int batchSize) {
        var random = new Random(seed);
        for (List<AcceptedInput> runs :
                lines(new SimulatedLaboratory(seed, 5, 0.15).runs(600).map(SimulatedRun::bytes))) {
            // Gaps leave calibrations incomplete and pairs without a partner.
            runs.removeIf(run -> random.nextInt(40) == 0);
            assertOrderDoesNotMatter(runs, random, batchSize);
        }
    }

    @Test
    void aRunCostsNoMoreAfterALongHistory() {
        for (List<AcceptedInput> runs :
                lines(new SimulatedLaboratory(7, 5, 0.02).runs(5000).map(SimulatedRun::bytes))) {
            RememberedLine line = newLine(runs);
            int[] cost =
                    runs.stream().mapToInt(run -> line.receive(List.of(run))).toArray();
            int fifth = cost.length / 5;
            int early = Arrays.stream(cost, fifth, 2 * fifth).sum();
            assertThat(Arrays.stream(cost, cost.length - fifth, cost.length).sum())
                    .isLessThan(early * 3 / 2);
        }
    }

    @Test
    void aLateRunDeepInTheHistoryTouchesOnlyItsNeighbourhood() {
        for (List<AcceptedInput> runs :
                lines(new SimulatedLaboratory(7, 5, 0).runs(5000).map(SimulatedRun::bytes))) {
            AcceptedInput late = runs.stream()
                    .skip(100)
                    .filter(run -> run.run().role() == Role.SAMPLE)
                    .findFirst()
                    .orElseThrow();
            runs.remove(late);
            RememberedLine line = newLine(runs);
            line.receive(runs);
            assertThat(line.receive(List.of(late))).isLessThan(runs.size() / 4);
        }
    }

    static void assertOrderDoesNotMatter(List<AcceptedInput> runs, Random random, int batchSize) {
        RememberedLine atOnce = newLine(runs);
        atOnce.receive(runs);
        RememberedLine piecemeal = newLine(runs);
        Collections.shuffle(runs, random);
        Lists.partition(runs, batchSize).forEach(piecemeal::receive);

        assertThat(piecemeal.facts()).isNotEmpty().containsExactlyElementsOf(atOnce.facts());
        assertThat(piecemeal.memos()).containsExactlyElementsOf(atOnce.memos());
    }

    private static RememberedLine newLine(List<AcceptedInput> runs) {
        Line line = runs.get(0).run().line();
        return new RememberedLine(CATALOG.methodFor(line), line);
    }

    static Collection<List<AcceptedInput>> lines(Stream<byte[]> runs) {
        return runs.map(INTAKE::read)
                .filter(AcceptedInput.class::isInstance)
                .map(AcceptedInput.class::cast)
                .collect(groupingBy(
                        run -> run.run().line(),
                        LinkedHashMap::new,
                        Collectors.<AcceptedInput, List<AcceptedInput>>toCollection(ArrayList::new)))
                .values();
    }
}
