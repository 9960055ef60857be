package io.eluate.signal;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.Quantiles;
import io.eluate.run.AreaSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Simulated traces with gradients, humps, tails and shoulders. Their areas are known. */
class HardTracesTest {
    private static final int TRACES = 200;
    private static final int GROUPS = 8;

    private enum Kind {
        ISOLATED,
        PAIR,
        SHOULDERED,
        SHOULDER,
        CARRIER,
        RIDER
    }

    private record Placed(Kind kind, double at, double area, double sigma, double tau) {}

    private record Outcome(Kind kind, double error, boolean doubted, boolean spanned) {}

    private static final List<Outcome> FOUND = new ArrayList<>();
    private static final List<Placed> MISSED = new ArrayList<>();

    @BeforeAll
    static void integrate() {
        for (int seed = 0; seed < TRACES; seed++) {
            var random = new Random(seed * 7919L);
            double sigma = 3 * Math.pow(5, random.nextDouble());
            double length = 620 * sigma;
            var placed = new ArrayList<Placed>();
            for (int group = 0; group < GROUPS; group++) {
                placed.addAll(group(
                        random, sigma * (55 + 70 * group + 10 * random.nextDouble()), sigma * (1 + 0.07 * group)));
            }
            var trace = new Chromatogram(1, length);
            placed.forEach(it -> trace.peak(it.at(), it.area(), it.sigma(), it.tau()));
            DoubleUnaryOperator baseline = baseline(random, seed % 4);
            trace.baseline(t -> baseline.applyAsDouble(t / length))
                    .noise(seed, 0.3 / 2000, random.nextBoolean() ? 0 : sigma / 8);
            match(placed, new ArrayList<>(trace.peaks()));
        }
    }

    @Test
    void isolatedPeaksAreWithinHalfAPercentAndUndoubted() {
        assertThat(MISSED).noneMatch(it -> it.kind() == Kind.ISOLATED);
        assertThat(of(Kind.ISOLATED)).hasSizeGreaterThan(700).allSatisfy(it -> {
            assertThat(it.error()).isBetween(-0.005, 0.005);
            assertThat(it.doubted()).isFalse();
        });
    }

    @Test
    void nearlyEveryAreaThatIsOverFivePercentOffIsDoubted() {
        List<Outcome> off =
                FOUND.stream().filter(it -> Math.abs(it.error()) > 0.05).toList();

        System.out.printf(
                "%d of %d over 5 %% off are doubted%n",
                off.stream().filter(Outcome::doubted).count(), off.size());
        assertThat(off).hasSizeGreaterThan(200);
        assertThat(share(off, Outcome::doubted)).isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void mostSpansHoldTheTrueArea() {
        assertThat(share(FOUND.stream().filter(Outcome::doubted).toList(), Outcome::spanned))
                .isGreaterThan(0.8);
    }

    @Test
    void mostShouldersAreSplitOffAndNoPeakOfAPairIsLost() {
        long missed = MISSED.stream().filter(it -> it.kind() == Kind.SHOULDER).count();

        assertThat(missed).isLessThan(of(Kind.SHOULDER).size() / 8);
        assertThat(MISSED).allMatch(it -> it.kind() == Kind.SHOULDER || it.kind() == Kind.RIDER);
    }

    @Test
    void ridersAreReadNeitherLowNorHigh() {
        assertThat(Quantiles.median()
                        .compute(of(Kind.RIDER).stream().map(Outcome::error).toList()))
                .isBetween(-0.01, 0.01);
    }

    /** Heights are from 0.3 to 1, but for a rider's carrier. */
    private static List<Placed> group(Random random, double at, double sigma) {
        double area = (0.3 + 0.7 * random.nextDouble()) * sigma * Math.sqrt(2 * Math.PI);
        double tau = random.nextInt(3) == 0 ? 0 : 1.5 * sigma * random.nextDouble();
        double width = Math.hypot(sigma, tau);
        double share = random.nextDouble();
        double apart = random.nextDouble();
        double longTail = sigma * (2 + 2 * random.nextDouble());
        return switch (random.nextInt(6)) {
            case 0 ->
                List.of(
                        new Placed(Kind.PAIR, at, area, sigma, tau),
                        new Placed(
                                Kind.PAIR, at + (3.5 + 4.5 * apart) * width, area * (0.2 + 1.8 * share), sigma, tau));
            case 1 ->
                List.of(
                        new Placed(Kind.SHOULDERED, at, area, sigma, tau),
                        new Placed(
                                Kind.SHOULDER,
                                at + (random.nextBoolean() ? 1 : -1) * (2.6 + 1.2 * apart) * width,
                                area * (0.15 + 0.45 * share),
                                sigma,
                                tau));
            case 2 ->
                List.of(
                        new Placed(Kind.CARRIER, at - 10 * sigma, 30 * area, sigma, longTail),
                        new Placed(
                                Kind.RIDER,
                                at - 10 * sigma + (2.5 + 2 * apart) * longTail,
                                area * (0.3 + 0.5 * share),
                                0.85 * sigma,
                                0));
            default -> List.of(new Placed(Kind.ISOLATED, at, area, sigma, tau));
        };
    }

    /** Over the trace's length from 0 to 1: a drift, alone or with a bend, a gradient or a hump. */
    private static DoubleUnaryOperator baseline(Random random, int shape) {
        double drift = random.nextDouble() - 0.5;
        double size = random.nextDouble();
        double middle = 0.3 + 0.4 * random.nextDouble();
        double width = 0.08 + 0.1 * random.nextDouble();
        return x -> drift * x
                + switch (shape) {
                    case 0 -> 0;
                    case 1 -> 20 * (size - 0.5) * x * x;
                    case 2 -> (1 + 7 * size) / (1 + Math.exp((middle - x) / width));
                    default -> (0.2 + 1.8 * size) * Math.exp(-Math.pow((x - middle) / width, 2) / 2);
                };
    }

    private static void match(List<Placed> placed, List<IntegratedPeak> peaks) {
        for (Placed it : placed) {
            double apex = it.at() + Math.min(0.7 * it.tau(), 0.5 * it.sigma() + 0.2 * it.tau());
            Optional<IntegratedPeak> nearest = peaks.stream()
                    .filter(peak -> Math.abs(peak.retentionMin() * 60 - apex) < 1.5 * it.sigma())
                    .min(comparingDouble(peak -> Math.abs(peak.retentionMin() * 60 - apex)));
            nearest.ifPresentOrElse(
                    peak -> {
                        peaks.remove(peak);
                        AreaSpan span = peak.areaSpan();
                        FOUND.add(new Outcome(
                                it.kind(),
                                peak.area() / it.area() - 1,
                                !peak.doubts().isEmpty(),
                                span != null && span.least() <= it.area() && it.area() <= span.most()));
                    },
                    () -> MISSED.add(it));
        }
    }

    private static List<Outcome> of(Kind kind) {
        return FOUND.stream().filter(it -> it.kind() == kind).toList();
    }

    private static double share(List<Outcome> outcomes, Predicate<Outcome> test) {
        return (double) outcomes.stream().filter(test).count() / outcomes.size();
    }
}
