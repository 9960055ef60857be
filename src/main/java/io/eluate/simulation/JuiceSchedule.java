package io.eluate.simulation;

import io.eluate.simulation.JuiceAssay.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A day of a juice method: a blank and two checks, then samples in duplicate between two controls. */
final class JuiceSchedule extends DailySchedule {
    private static final int SAMPLES_A_DAY = 3;
    private static final int DAYS_PER_SPIKE = 3;
    private static final int COLUMN_TEST_LEVEL = 3;
    private static final double DEAD_TIME_MIN = 2.5;

    private final JuiceAssay assay;
    private final List<Batch> toRetest = new ArrayList<>();
    private int days;

    /** A delivery of a product, with what it really holds. */
    private record Batch(String sample, Product product, Mixture content) {}

    JuiceSchedule(int number, JuiceAssay assay, Random random) {
        super(
                number,
                new RunLog(assay.instrumentKind() + "-" + number, assay.method(), assay.cycle()),
                new Chromatograph(assay.compounds(), 0.0025, random),
                random);
        this.assay = assay;
    }

    @Override
    void calibrate(String calibration, Mishaps mishaps) {
        boolean mishap = mishaps.strike(Mishap.BAD_CALIBRATION_LEVEL);
        for (int level = 1; level <= assay.levels().size(); level++) {
            PlannedRun role = new PlannedRun.Calibration(calibration, level, assay.stock());
            Mixture solution = assay.level(level);
            for (int injection = 0; injection < assay.injectionsPerLevel(); injection++) {
                if (mishap && level == assay.checkLevels().get(0)) {
                    injectBadLevel(role, solution.times(WEAK), solution);
                } else {
                    inject(role, solution);
                }
            }
        }
    }

    @Override
    void testColumn() {
        inject(new PlannedRun.Suitability(DEAD_TIME_MIN), assay.level(COLUMN_TEST_LEVEL));
    }

    @Override
    void analyse(Mishaps mishaps) {
        injectBlank(mishaps);
        assay.checkLevels().forEach(level -> check(level, mishaps));
        injectControl();
        toRetest.forEach(batch -> test(new Batch(batch.sample() + "R", batch.product(), batch.content()), mishaps));
        toRetest.clear();
        for (int i = 0; i < SAMPLES_A_DAY; i++) {
            Batch batch =
                    receive(assay.products().get((days + i) % assay.products().size()));
            test(batch, mishaps);
            if (i == 0 && days % DAYS_PER_SPIKE == 0) {
                spike(batch);
            }
            if (chromatograph.needsService()) {
                toRetest.add(batch);
            }
        }
        injectControl();
        days++;
    }

    @Override
    PlannedRun mistakenRole() {
        return random.nextBoolean()
                ? new PlannedRun.Blank()
                : new PlannedRun.Check(assay.checkLevels().get(0));
    }

    private void injectBlank(Mishaps mishaps) {
        String marker = controlMaterial().marker();
        double carriedOver = mishaps.strike(Mishap.CONTAMINATED_BLANK)
                ? assay.level(COLUMN_TEST_LEVEL).of(marker) / 2
                : 0;
        inject(new PlannedRun.Blank(), Mixture.SOLVENT.plus(marker, carriedOver));
    }

    private void check(int level, Mishaps mishaps) {
        if (mishaps.strike(Mishap.FAILED_CHECK)) {
            inject(new PlannedRun.Check(level), assay.level(level).times(WEAK));
            makeCalibrationDue();
        }
        inject(new PlannedRun.Check(level), assay.level(level));
    }

    private Product controlMaterial() {
        return assay.products().get(0);
    }

    private void injectControl() {
        Product material = controlMaterial();
        Map<String, Double> certified =
                Map.of(material.marker(), material.content().of(material.marker()));
        PlannedRun control = new PlannedRun.Control(
                nextSampleId() + "-QC", List.of(material.preparation()), "QC-1", certified, null);
        injectTwice(control, prepared(material, material.content()));
    }

    private Batch receive(Product product) {
        return new Batch(nextSampleId(), product, product.content().times(0.9 + 0.2 * random.nextDouble()));
    }

    private void test(Batch batch, Mishaps mishaps) {
        Product product = batch.product();
        Map<String, String> labels = labels(product.name());
        if (product.preparation() instanceof Step.ByVolume && mishaps.strike(Mishap.TOO_STRONG)) {
            injectTwice(new PlannedRun.Juice(batch.sample(), List.of(), labels), batch.content());
        }
        Mixture solution = prepared(product, batch.content());
        Mixture spoilt = solution.plus(product.marker(), -solution.of(product.marker()) / 4);
        determine(
                new PlannedRun.Juice(batch.sample(), List.of(product.preparation()), labels),
                solution,
                spoilt,
                mishaps);
    }

    private void spike(Batch batch) {
        Product product = batch.product();
        double added = Math.rint(0.8 * product.content().of(product.marker()));
        PlannedRun spike = new PlannedRun.Spike(
                batch.sample() + "-SP",
                List.of(product.preparation()),
                batch.sample(),
                Map.of(product.marker(), added));
        injectTwice(spike, prepared(product, batch.content().plus(product.marker(), added)));
    }

    private static Mixture prepared(Product product, Mixture content) {
        return content.times(1 / product.preparation().factor());
    }
}
