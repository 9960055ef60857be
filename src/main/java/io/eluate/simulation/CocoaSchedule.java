package io.eluate.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A day of GOST ISO 11053: fats in duplicate, whose Soxhlet weighings come in the next day. */
final class CocoaSchedule extends DailySchedule {
    private static final int SAMPLES_A_DAY = 4;
    private static final int REFERENCE_INJECTIONS = 3;
    private static final int BAD_LEVEL = 3;
    private static final double FAT_MG_PER_ML = 0.5;
    private static final double CHOLESTANE_MG_PER_ML = 0.002;
    private static final List<Double> PSB_PER_CHOLESTANE = List.of(6.4, 4.8, 3.2, 1.6, 0.8);
    private static final Mixture INTERNAL_STANDARD = Mixture.SOLVENT.plus("cholestane", CHOLESTANE_MG_PER_ML);

    /** PLP stands in for all the minor triacylglycerols. */
    private static final List<CompoundResponse> COMPOUNDS = List.of(
            new CompoundResponse("cholestane", 8.9, 0.06, 200_000),
            new CompoundResponse("PSB", 16.5, 0.10, 185_000),
            new CompoundResponse("POP", 27.4, 0.14, 196_000),
            new CompoundResponse("PLP", 28.2, 0.14, 198_000),
            new CompoundResponse("POS", 29.8, 0.15, 202_000),
            new CompoundResponse("POO", 30.2, 0.15, 205_000),
            new CompoundResponse("SOS", 32.3, 0.15, 199_000),
            new CompoundResponse("SOO", 32.8, 0.15, 193_000));

    // The butter is the certified one. Milk fat's PSB, POP, POS and SOS follow 9.1.3 and 9.2.3; the rest is made up.
    private static final Mixture COCOA_BUTTER = fat(0, 16.00, 39.40, 1.993, 27.90, 2.902);
    private static final Mixture MILK_FAT = fat(2.25, 3.99, 2.19, 2.0, 0.45, 0.8);
    private static final Mixture EQUIVALENT = fat(0, 42, 13, 2.5, 28, 2.5);

    /** The total fat is a share of the chocolate, the other two are shares of the fat. */
    private record Chocolate(String name, double totalFat, double milkFat, double equivalent) {}

    private static final List<Chocolate> CHOCOLATES = List.of(
            new Chocolate("Milk chocolate bar", 0.31, 0.16, 0),
            new Chocolate("Milk chocolate figure", 0.30, 0.14, 0.10),
            new Chocolate("Milk chocolate drops", 0.34, 0.19, 0),
            new Chocolate("Milk chocolate shell", 0.32, 0.15, 0.13),
            new Chocolate("Milk couverture", 0.36, 0.17, 0),
            new Chocolate("Milk chocolate coating", 0.33, 0.13, 0.21),
            new Chocolate("Milk chocolate buttons", 0.29, 0.15, 0.06));

    private final List<PlannedRun> inSoxhlet = new ArrayList<>();
    private int received;

    CocoaSchedule(int number, Random random) {
        super(
                number,
                new RunLog("gc-" + number, "gost-iso-11053", Duration.ofMinutes(45)),
                new Chromatograph(COMPOUNDS, 0.0012, random),
                random);
    }

    /** One mg/mL of a fat, from its composition in per cent. */
    private static Mixture fat(double psb, double pop, double pos, double poo, double sos, double soo) {
        double minor = 100 - psb - pop - pos - poo - sos - soo;
        return new Mixture(Map.of("PSB", psb, "POP", pop, "POS", pos, "POO", poo, "SOS", sos, "SOO", soo, "PLP", minor))
                .times(0.01);
    }

    @Override
    void calibrate(String calibration, Mishaps mishaps) {
        boolean mishap = mishaps.strike(Mishap.BAD_CALIBRATION_LEVEL);
        for (int level = 1; level <= PSB_PER_CHOLESTANE.size(); level++) {
            PlannedRun role = new PlannedRun.Calibration(calibration, level, null);
            double psb = PSB_PER_CHOLESTANE.get(level - 1) * CHOLESTANE_MG_PER_ML;
            Mixture solution = INTERNAL_STANDARD.plus("PSB", psb);
            for (int injection = 0; injection < 2; injection++) {
                if (mishap && level == BAD_LEVEL) {
                    injectBadLevel(role, INTERNAL_STANDARD.plus("PSB", psb * WEAK), solution);
                } else {
                    inject(role, solution);
                }
            }
        }
        for (int injection = 0; injection < REFERENCE_INJECTIONS; injection++) {
            inject(new PlannedRun.Reference(calibration), COCOA_BUTTER.times(FAT_MG_PER_ML));
        }
    }

    @Override
    void testColumn() {
        inject(new PlannedRun.Suitability(0.7), COCOA_BUTTER.times(FAT_MG_PER_ML));
    }

    @Override
    void analyse(Mishaps mishaps) {
        inject(new PlannedRun.Blank(), Mixture.SOLVENT);
        inSoxhlet.forEach(log::note);
        inSoxhlet.clear();
        for (int i = 0; i < SAMPLES_A_DAY; i++) {
            test(CHOCOLATES.get(received++ % CHOCOLATES.size()), mishaps);
        }
    }

    @Override
    PlannedRun mistakenRole() {
        return new PlannedRun.Blank();
    }

    private void test(Chocolate chocolate, Mishaps mishaps) {
        String sample = nextSampleId();
        Mixture solution = COCOA_BUTTER
                .times(1 - chocolate.milkFat() - chocolate.equivalent())
                .plus(MILK_FAT.times(chocolate.milkFat()))
                .plus(EQUIVALENT.times(chocolate.equivalent()))
                .times(FAT_MG_PER_ML)
                .plus(INTERNAL_STANDARD);
        Mixture spoilt = solution.plus("POP", solution.of("POP") / 4);
        determine(
                new PlannedRun.Fat(sample, FAT_MG_PER_ML, CHOLESTANE_MG_PER_ML, labels(chocolate.name())),
                solution,
                spoilt,
                mishaps);
        double totalFat = chocolate.totalFat() * (0.97 + 0.06 * random.nextDouble());
        inSoxhlet.add(weighing(sample, totalFat));
        inSoxhlet.add(weighing(sample, totalFat));
    }

    private PlannedRun weighing(String sample, double totalFat) {
        double chocolateG = PrintedNumbers.printed(4 + random.nextDouble());
        double error = 0.0006 * (random.nextDouble() - 0.5);
        return new PlannedRun.TotalFat(sample, chocolateG, PrintedNumbers.printed(chocolateG * (totalFat + error)));
    }
}
