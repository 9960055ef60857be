package io.eluate.simulation;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;

/** Instruments that work through their days side by side. The same seed always gives the same bytes. */
public final class SimulatedLaboratory {
    /** Calendar days that the demonstration takes, its last night included. */
    public static final int DEMO_DAYS = DemoScript.WORKING_DAYS + 1;

    /** Fixed, so that the runs don't depend on the day on which they are asked for. */
    private static final LocalDate HORIZON = LocalDate.of(2026, 1, 1);

    private static final int FEWEST_RUNS_A_DAY = 8;

    private final long seed;
    private final int instruments;
    private final double mishapRate;

    /**
     * @param instruments how many; they take the methods in turn: sugars, anions, dyes, carotenoids, cocoa
     * @param mishapRate the chance, from 0 to 1, of each kind of mishap at each occasion for it
     */
    public SimulatedLaboratory(long seed, int instruments, double mishapRate) {
        if (instruments < 1) {
            throw new IllegalArgumentException("instruments must be at least 1, not " + instruments);
        }
        if (!(mishapRate >= 0 && mishapRate <= 1)) {
            throw new IllegalArgumentException("mishapRate must be from 0 to 1, not " + mishapRate);
        }
        this.seed = seed;
        this.instruments = instruments;
        this.mishapRate = mishapRate;
    }

    /** Seven instruments for up to five days, with scripted faults and one malformed run. Two send raw signals, and one needs {@link #demoMethods}. */
    public static List<SimulatedRun> demo(long seed, LocalDate firstDay) {
        Random seeds = new Random(seed);
        List<SimulatedRun> runs = new ArrayList<>();
        for (int number = 1; number <= DemoScript.INSTRUMENTS; number++) {
            DailySchedule schedule = DailySchedule.numbered(number, new Random(seeds.nextLong()));
            if (DemoScript.sendsSignals(number)) {
                schedule.sendSignals();
            }
            for (int day = 0; day < DemoScript.WORKING_DAYS; day++) {
                runs.addAll(schedule.workOn(firstDay.plusDays(day), DemoScript.mishaps(number, day)));
            }
        }
        var drifting = new DriftingLine(new Random(seeds.nextLong()));
        for (int day = 0; day < DriftingLine.WORKING_DAYS; day++) {
            runs.addAll(drifting.workOn(firstDay.plusDays(day)));
        }
        var alcohols = new AlcoholsLine(new Random(seeds.nextLong()));
        for (int day = 0; day < AlcoholsLine.WORKING_DAYS; day++) {
            runs.addAll(alcohols.workOn(firstDay.plusDays(day)));
        }
        runs.add(DemoScript.malformedRun(firstDay));
        runs.replaceAll(DemoSamples::labelled);
        runs.sort(Comparator.comparing(SimulatedRun::sentAt));
        return List.copyOf(runs);
    }

    /** Puts the demonstration's own method into a folder, and returns that. A file that is there may have been edited, and stays. */
    public static Path demoMethods(Path folder) throws IOException {
        return copyUnlessThere(AlcoholsLine.METHOD + ".yaml", folder);
    }

    static Path copyUnlessThere(String name, Path folder) throws IOException {
        if (Files.notExists(Files.createDirectories(folder).resolve(name))) {
            Files.write(folder.resolve(name), Resources.toByteArray(Resources.getResource(AlcoholsLine.class, name)));
        }
        return folder;
    }

    /** That many valid runs with peak tables, in the order of sending, all before 2026. Only a day of each instrument is held at once. */
    public Stream<SimulatedRun> runs(long count) {
        long days = count / instruments / FEWEST_RUNS_A_DAY + 7;
        Random seeds = new Random(seed);
        Queue<Gateway> gateways =
                new PriorityQueue<>(Comparator.comparing(Gateway::due).thenComparingInt(g -> g.number));
        for (int number = 1; number <= instruments; number++) {
            gateways.add(new Gateway(number, new Random(seeds.nextLong()), mishapRate, HORIZON.minusDays(days)));
        }
        return Stream.generate(() -> sendEarliest(gateways)).limit(count);
    }

    private static SimulatedRun sendEarliest(Queue<Gateway> gateways) {
        Gateway gateway = gateways.remove();
        SimulatedRun run = gateway.send();
        gateways.add(gateway);
        return run;
    }

    /** One instrument's endless runs, worked out a day at a time. */
    private static final class Gateway {
        private final int number;
        private final DailySchedule schedule;
        private final Mishaps mishaps;
        private final Queue<SimulatedRun> unsent;
        private LocalDate day;

        Gateway(int number, Random random, double mishapRate, LocalDate firstDay) {
            this.number = number;
            this.schedule = DailySchedule.numbered(number, random);
            this.mishaps = Mishaps.atRate(mishapRate, random);
            this.day = firstDay;
            this.unsent = new ArrayDeque<>(schedule.workOn(firstDay, mishaps));
        }

        Instant due() {
            return unsent.element().sentAt();
        }

        SimulatedRun send() {
            SimulatedRun run = unsent.remove();
            if (unsent.isEmpty()) {
                day = day.plusDays(1);
                unsent.addAll(schedule.workOn(day, mishaps));
            }
            return run;
        }
    }
}
