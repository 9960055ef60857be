package io.eluate.simulation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A second sugars instrument for the demonstration, whose times creep up as the room warms. A sugar-free drink's sweetener
 * elutes near fructose, and could be fructose after a greater drift, until the next morning's check shows how small it is.
 */
final class DriftingLine {
    static final int WORKING_DAYS = 3;

    private static final String SWEETENER = "sweetener";
    private static final double DRIFT_A_DAY = 0.004;

    private final JuiceAssay assay = JuiceAssays.ALL.get(0);
    private final RunLog log = new RunLog("hplc-6", assay.method(), assay.cycle());
    private final Chromatograph chromatograph;
    private int days;

    DriftingLine(Random random) {
        CompoundResponse fructose = assay.compounds().stream()
                .filter(component -> component.compound().equals("fructose"))
                .findFirst()
                .orElseThrow();
        var sweetener = new CompoundResponse(
                SWEETENER, 1.07 * fructose.retentionMin(), fructose.widthHalfMin(), fructose.response());
        this.chromatograph = new Chromatograph(
                Stream.concat(assay.compounds().stream(), Stream.of(sweetener)).toList(), 0.0025, random);
    }

    /** Its next day. The second has the drink, and the third the check. */
    List<SimulatedRun> workOn(LocalDate day) {
        log.open(day);
        if (days == 0) {
            for (int level = 1; level <= assay.levels().size(); level++) {
                inject(new PlannedRun.Calibration("cal-1", level, null), assay.level(level));
            }
        } else {
            int level = assay.checkLevels().get(0);
            inject(new PlannedRun.Check(level), assay.level(level));
        }
        JuiceAssay.Product juice = assay.products().get(0);
        test("S6-000" + (days + 1), juice.name(), juice.preparation(), juice.content());
        if (days == 1) {
            test("S6-DIET", "sugar-free drink", juice.preparation(), new Mixture(Map.of(SWEETENER, 30.0)));
        }
        days++;
        return log.close();
    }

    private void test(String sample, String product, Step preparation, Mixture content) {
        var planned = new PlannedRun.Juice(sample, List.of(preparation), DailySchedule.labels(product));
        inject(planned, content.times(1 / preparation.factor()));
        inject(planned, content.times(1 / preparation.factor()));
    }

    /** The instrument's software names the peaks of standards alone. */
    private void inject(PlannedRun role, Mixture solution) {
        log.inject(
                role,
                chromatograph.separate(solution).stream()
                        .map(peak -> peak.delayed(1 + DRIFT_A_DAY * days))
                        .map(peak -> role instanceof PlannedRun.Sample ? peak.unnamed() : peak)
                        .toList());
    }
}
