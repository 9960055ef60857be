package io.eluate.benchmark;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.FreePorts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** {@code ./mvnw -Pbenchmark}. docs/administrator/performance.md gives the method and the figures. Its arguments choose some of its parts. */
public final class Benchmark {
    static final String BACKLOG = "backlog-";
    private static final List<String> PARTS =
            List.of("rate", "history", "latency", "signals", "pages", "evaluate", "integrator");
    private static final int INSTRUMENTS = 50;
    private static final double MISHAPS = 0.02;
    private static final int ROUND = 20_000;
    /** On two busy cores the optimising compiler takes this long to catch up. */
    private static final int WARM_UPS = 15;

    private static final int ROUNDS = 9;
    private static final int FEWER_ROUNDS = 3;
    private static final int HISTORY = 200_000;
    private static final int LINES = 2_000;

    private final Rig rig;
    private final int port = FreePorts.next();
    private final Contender eluate;
    private final Iterator<SimulatedRun> laboratory =
            new SimulatedLaboratory(1, INSTRUMENTS, MISHAPS).runs(2 * HISTORY).iterator();

    /** All that Eluate now holds. */
    private final List<SimulatedRun> sent = new ArrayList<>();

    private Benchmark(Rig rig) throws IOException {
        this.rig = rig;
        this.eluate = Contender.eluate(rig, port);
    }

    public static void main(String... chosen) throws Exception {
        List<String> parts = chosen.length == 0 ? PARTS : List.of(chosen);
        if (!PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + PARTS);
        }
        System.out.printf(
                "%nSimulated runs, %d cores, Java %s, a %d MB heap. Each figure is a median (least to greatest).%n%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), Contender.HEAP_MB);
        if (!parts.equals(List.of("integrator"))) {
            try (var rig = new Rig()) {
                new Benchmark(rig).run(parts);
            }
        }
        if (parts.contains("integrator")) {
            integrator();
        }
    }

    private void run(List<String> parts) throws Exception {
        double early = rates(parts.contains("rate"));
        if (parts.contains("history")) {
            history(early);
        }
        if (parts.contains("latency")) {
            latency();
        }
        if (parts.contains("signals")) {
            signals();
        }
        if (parts.contains("pages")) {
            pages();
        }
        if (parts.contains("evaluate")) {
            evaluate();
        }
    }

    /** The contenders take turns, so that a busy spell of the machine falls on them all. */
    private double rates(boolean againstBaselines) throws Exception {
        List<SimulatedRun> runs = next(ROUND);
        var contenders = new ArrayList<Contender>();
        if (againstBaselines) {
            contenders.addAll(List.of(Contender.baseline(rig, "floor"), Contender.baseline(rig, "usual")));
        }
        contenders.add(eluate);
        ListMultimap<String, Contender.Round> rounds = ArrayListMultimap.create();
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            for (Contender contender : contenders) {
                if (!contender.name.equals("usual") || (round >= -1 && round < FEWER_ROUNDS)) {
                    contender.forget();
                    Contender.Round result = contender.race(runs);
                    rounds.putAll(contender.name, round < 0 ? List.of() : List.of(result));
                }
            }
        }
        contenders.forEach(contender -> show(contender.name, rounds.get(contender.name)));
        double rate = of(rounds.get("eluate"), Contender.Round::runsASecond).median();
        for (Contender baseline : contenders.subList(0, contenders.size() - 1)) {
            Figures.print(
                    "eluate against " + baseline.name,
                    "%.2f",
                    rate
                            / of(rounds.get(baseline.name), Contender.Round::runsASecond)
                                    .median());
        }
        return rate;
    }

    private void history(double early) throws Exception {
        long kafkaBytes = rig.kafkaBytes("eluate.");
        var rounds = new ArrayList<Contender.Round>();
        while (sent.size() <= HISTORY) {
            rounds.add(eluate.race(next(ROUND)));
        }
        List<Contender.Round> late = rounds.subList(rounds.size() - FEWER_ROUNDS, rounds.size());
        show("eluate at " + HISTORY, late);
        Figures.print(
                "against the rate at " + ROUND,
                "%.2f",
                of(late, Contender.Round::runsASecond).median() / early);

        Figures.print(
                "bytes a run: PostgreSQL, Kafka",
                "%d, %d",
                rig.databaseBytes() / sent.size(),
                (rig.kafkaBytes("eluate.") - kafkaBytes) / (sent.size() - ROUND));
    }

    private void latency() throws Exception {
        var quiet = new ArrayList<Figures>();
        for (int round = -1; round < FEWER_ROUNDS; round++) {
            int end = sent.size() + 1000;
            Figures millis = Stopwatch.time(rig, laboratory, sent, () -> {}, () -> sent.size() < end)
                    .all();
            quiet.addAll(round < 0 ? List.of() : List.of(millis));
        }
        showLatency("at 50 runs a second", quiet);
        Iterator<SimulatedRun> others =
                Iterators.filter(laboratory, run -> !run.json().contains("gost-r-53766"));
        var busy = new ArrayList<Figures>();
        var burst = new ArrayList<Figures>();
        for (int round = 0; round < FEWER_ROUNDS; round++) {
            List<SimulatedRun> backlog = backlogOfSugars(round);
            var race = new FutureTask<>(() -> eluate.drain(backlog, "gost-r-53766"));
            Stopwatch watch = Stopwatch.time(rig, others, sent, new Thread(race)::start, () -> !race.isDone());
            busy.add(watch.since(race.get()));
            burst.add(watch.all());
            sent.addAll(backlog);
        }
        showLatency("beside a backlog of 50000", busy);
        showLatency("with its arrival in one burst", burst);
    }

    private void signals() throws Exception {
        long tables = rig.databaseBytes();
        long topics = rig.kafkaBytes("eluate.");
        var runs = new ArrayList<SimulatedRun>();
        var rounds = new ArrayList<Contender.Round>();
        for (int round = 0; round <= FEWER_ROUNDS; round++) {
            List<SimulatedRun> some = RawSignals.of(round, 10, 100);
            rounds.add(eluate.race(some));
            runs.addAll(some);
        }
        sent.addAll(runs);
        show("eluate on signals of " + RawSignals.POINTS + " points", rounds.subList(1, rounds.size()));
        Figures.print(
                "  bytes a run: sent, PostgreSQL, Kafka",
                "%d, %d, %d",
                runs.stream().mapToLong(run -> run.json().length()).sum() / runs.size(),
                (rig.databaseBytes() - tables) / runs.size(),
                (rig.kafkaBytes("eluate.") - topics) / runs.size());
    }

    /** Further instruments first send a few days' runs each. */
    private void pages() throws Exception {
        List<SimulatedRun> runs = new SimulatedLaboratory(2, LINES, MISHAPS)
                .runs(40L * LINES)
                .map(run -> renamed(run, "site-2-" + run.instrument()))
                .toList();
        eluate.race(runs);
        sent.addAll(runs);
        Figures.print(
                "Pages, with " + rig.text("SELECT count(*) FROM line") + " lines and " + sent.size() + " runs", "");
        Pages.time(rig, port);
    }

    private static SimulatedRun renamed(SimulatedRun run, String instrument) {
        return new SimulatedRun(instrument, run.sentAt(), run.json().replace(run.instrument(), instrument));
    }

    private void evaluate() throws Exception {
        List<SimulatedRun> some =
                new SimulatedLaboratory(1, INSTRUMENTS, MISHAPS).runs(40_000).toList();
        long start = System.nanoTime();
        Evaluated.facts(rig, some, Contender.HEAP_MB);
        Figures.print("evaluate on 40000 runs, once, in that heap", "%.1f s", (System.nanoTime() - start) / 1e9);
        Set<String> stored = Evaluated.stored(rig);
        int different = Sets.symmetricDifference(stored, Evaluated.facts(rig, sent, 3072))
                .size();
        Figures.print(
                "facts of all " + sent.size() + " runs, against evaluate's",
                "%d, of which %d differ",
                stored.size(),
                different);
        if (different > 0) {
            throw new IllegalStateException("The service and evaluate disagree");
        }
    }

    private static void integrator() throws Exception {
        var medians = new ArrayList<Double>();
        for (var result : new Runner(new OptionsBuilder()
                        .include("IntegratorBenchmark")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            var millis = new Figures();
            result.getAggregatedResult()
                    .getIterationResults()
                    .forEach(it -> millis.add(it.getPrimaryResult().getScore()));
            Figures.print(
                    "integrating " + result.getParams().getParam("points") + " points", "%s ms", millis.show("%.3f"));
            medians.add(millis.median());
        }
        Figures.print("growth at ten times the points", "%.1f", medians.get(1) / medians.get(0));
    }

    private List<SimulatedRun> next(int count) {
        List<SimulatedRun> runs = ImmutableList.copyOf(Iterators.limit(laboratory, count));
        sent.addAll(runs);
        return runs;
    }

    /** Ten more instruments, each with 5,000 runs. A laboratory of one does sugars. */
    private static List<SimulatedRun> backlogOfSugars(int round) {
        return IntStream.range(10 * round, 10 * round + 10)
                .boxed()
                .flatMap(n -> new SimulatedLaboratory(n, 1, MISHAPS).runs(5000).map(run -> renamed(run, BACKLOG + n)))
                .sorted(Comparator.comparing(SimulatedRun::sentAt))
                .toList();
    }

    private static void show(String name, List<Contender.Round> rounds) {
        Figures.print(
                name + ", runs a second",
                "%s",
                of(rounds, Contender.Round::runsASecond).show("%.0f"));
        Figures.print(
                "  CPU a run: service, PostgreSQL, broker",
                "%.0f, %.0f, %.0f µs",
                of(rounds, Contender.Round::service).median(),
                of(rounds, Contender.Round::database).median(),
                of(rounds, Contender.Round::broker).median());
    }

    private static void showLatency(String when, List<Figures> rounds) {
        Figures.print(
                "run to result " + when + ", 99th percentile",
                "%s ms",
                of(rounds, it -> it.quantile(0.99)).show("%.0f"));
        Figures.print(
                "  median, slowest, and runs timed in a round",
                "%s ms, %.0f ms, %.0f",
                of(rounds, Figures::median).show("%.0f"),
                of(rounds, it -> it.quantile(1)).quantile(1),
                of(rounds, Figures::count).median());
    }

    private static <T> Figures of(List<T> rounds, ToDoubleFunction<T> figure) {
        var figures = new Figures();
        rounds.forEach(round -> figures.add(figure.applyAsDouble(round)));
        return figures;
    }
}
