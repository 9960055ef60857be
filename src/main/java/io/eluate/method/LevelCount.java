package io.eluate.method;

import io.eluate.fact.Diagnosis;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a calibration has got.
 *
 * @param injections how many each level has
 * @param levels how many must have {@code each} injections
 */
public record LevelCount(Map<Integer, Integer> injections, int levels, int each) {

    public boolean isEnough() {
        return filled() >= levels;
    }

    /** Names as many levels as it still needs: those that are begun, and then the lowest numbers that aren't. */
    public Diagnosis shortfall(Diagnosis diagnosis) {
        Stream<Integer> begun = injections.entrySet().stream()
                .filter(level -> level.getValue() < each)
                .map(Map.Entry::getKey);
        Stream<Integer> absent =
                IntStream.rangeClosed(1, levels).boxed().filter(level -> !injections.containsKey(level));
        return diagnosis
                .atLevels(Stream.concat(begun, absent)
                        .limit(levels - filled())
                        .sorted()
                        .toList())
                .measuring(BigDecimal.valueOf(levels), BigDecimal.valueOf(each));
    }

    private long filled() {
        return injections.values().stream().filter(count -> count >= each).count();
    }
}
