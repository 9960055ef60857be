package io.eluate.testing;

import static io.eluate.testing.Bench.peak;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Runs of the cocoa method, for a chocolate called C. */
public final class Chocolates {
    private Chocolates() {}

    /** Every factor comes to 1, or for detection to within 0.03 % of it. */
    public static void calibrate(Bench bench) {
        double[] ratios = {6.4, 4.8, 3.2, 1.6, 0.8};
        for (int i = 0; i < 10; i++) {
            bench.run("calibration", peak("PSB", 100 * ratios[i / 2]), peak("cholestane", 100))
                    .put("calibration", "cal")
                    .put("level", i / 2 + 1);
        }
        for (int i = 0; i < 3; i++) {
            bench.run("reference", tags(18.14, 44.68, 31.63))
                    .put("calibration", "cal")
                    .put("totalTagArea", 113.38);
        }
    }

    public static ObjectNode inject(Bench bench, double pop, double pos, double sos) {
        ObjectNode run = bench.run("sample", tags(pop, pos, sos));
        run.withArray("peaks").add(peak("cholestane", 10));
        return run.put("sample", "C")
                .put("sampleMgPerMl", 1)
                .put("cholestaneMgPerMl", 0.004)
                .put("totalTagArea", 113.38);
    }

    private static ObjectNode[] tags(double pop, double pos, double sos) {
        return new ObjectNode[] {
            peak("POP", pop), peak("POS", pos), peak("POO", 2.26), peak("SOS", sos), peak("SOO", 3.29)
        };
    }
}
