package io.eluate.simulation;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * The demonstration's line on a method of the laboratory's own. Its sampler takes a varying volume, which the internal standard
 * makes up for. One standard is contaminated with methanol, and one vial gets half its internal standard.
 */
final class AlcoholsLine {
    static final String METHOD = "demo-alcohols";
    static final int WORKING_DAYS = 4;

    private static final String METHANOL = "methanol";
    private static final String ETHANOL = "ethanol";
    private static final String PROPANOL = "propanol";
    private static final double PROPANOL_ADDED = 100;
    private static final List<Double> LEVELS = List.of(2.0, 5.0, 20.0, 50.0, 200.0, 500.0);
    private static final int CHECK_LEVEL = 4;
    private static final Map<String, Double> CERTIFIED = Map.of(METHANOL, 40.0, ETHANOL, 250.0);
    private static final Map<String, Double> CERTIFIED_UNCERTAINTY = Map.of(METHANOL, 1.2, ETHANOL, 5.0);
    private static final List<Step> TWOFOLD = List.of(new Step.ByVolume(5, 10));

    private final RunLog log = new RunLog("gc-7", METHOD, Duration.ofMinutes(12));
    private final Random random;
    private final Chromatograph chromatograph;
    private int days;
    private int samples;

    AlcoholsLine(Random random) {
        this.random = random;
        this.chromatograph = new Chromatograph(
                List.of(
                        new CompoundResponse(METHANOL, 2.1, 0.03, 7.5),
                        new CompoundResponse(ETHANOL, 2.8, 0.03, 14),
                        new CompoundResponse(PROPANOL, 4.4, 0.04, 19)),
                0.008,
                random);
    }

    /** Its next day. */
    List<SimulatedRun> workOn(LocalDate day) {
        log.open(day);
        if (days == 0) {
            calibrate();
        } else {
            inject(new PlannedRun.Check(CHECK_LEVEL), level(CHECK_LEVEL), PROPANOL_ADDED);
        }
        control();
        juice(days == 1);
        juice(false);
        control();
        days++;
        return log.close();
    }

    private void calibrate() {
        for (int level = 1; level <= LEVELS.size(); level++) {
            boolean contaminated = level == 2;
            inject(
                    new PlannedRun.Calibration(
                            "cal-1",
                            level,
                            null,
                            contaminated ? Map.of(METHANOL, "the vial was rinsed with methanol") : null),
                    level(level).plus(METHANOL, contaminated ? 9 : 0),
                    PROPANOL_ADDED);
        }
    }

    private void control() {
        inject(
                new PlannedRun.Control(nextSampleId() + "-QC", List.of(), "QC-7", CERTIFIED, CERTIFIED_UNCERTAINTY),
                new Mixture(CERTIFIED),
                PROPANOL_ADDED);
    }

    private void juice(boolean misdosedAtFirst) {
        var planned = new PlannedRun.Juice(nextSampleId(), TWOFOLD, DailySchedule.labels("apple juice"));
        var solution =
                new Mixture(Map.of(METHANOL, 10 + 30 * random.nextDouble(), ETHANOL, 50 + 300 * random.nextDouble()));
        if (misdosedAtFirst) {
            inject(planned, solution, PROPANOL_ADDED / 2);
        }
        inject(planned, solution, PROPANOL_ADDED);
    }

    private static Mixture level(int level) {
        return new Mixture(Map.of(METHANOL, LEVELS.get(level - 1), ETHANOL, LEVELS.get(level - 1)));
    }

    private String nextSampleId() {
        return String.format(Locale.ROOT, "S7-%04d", ++samples);
    }

    private void inject(PlannedRun role, Mixture solution, double propanol) {
        double volume = 0.9 + 0.2 * random.nextDouble();
        log.inject(
                role, chromatograph.separate(solution.plus(PROPANOL, propanol).times(volume)));
    }
}
