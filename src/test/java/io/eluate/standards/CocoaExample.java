package io.eluate.standards;

import static io.eluate.standards.Examples.standard;
import static io.eluate.testing.Bench.peak;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;

/** One chocolate, C, with no factor of 1 and a sixth of its fat from milk, so that every term of clause 9 counts. */
public final class CocoaExample {
    private static final List<String> TAGS = List.of("POP", "POS", "POO", "SOS", "SOO", "minor TAGs");

    private CocoaExample() {}

    public static Bench calibrated() {
        var bench = new Bench(Bench.COCOA);
        solutions(bench, 5120, 5000, 3840, 4000, 2560, 2500, 1280, 1280, 640, 625);
        reference(bench, 1700, 4000, 210, 2700, 280, 1110);
        reference(bench, 1680, 3960, 205, 2720, 285, 1100);
        reference(bench, 1720, 4020, 215, 2690, 275, 1130);
        return bench;
    }

    /** The areas of PSB, two at each level. That of cholestane is 1000. */
    static List<ObjectNode> solutions(Bench bench, double... areas) {
        return IntStream.range(0, areas.length)
                .mapToObj(i -> standard(bench, i / 2 + 1, peak("PSB", areas[i]), peak("cholestane", 1000)))
                .toList();
    }

    /** The areas of POP, POS, POO, SOS, SOO and all other TAGs. */
    static ObjectNode reference(Bench bench, double... areas) {
        return bench.run("reference", tags(areas)).put("calibration", "cal");
    }

    public static ObjectNode injectWithEquivalents(Bench bench) {
        return inject(bench, 900, 1900, 3000, 230, 2300, 250, 1420);
    }

    /** The area of PSB, and then as for a {@link #reference}. */
    public static ObjectNode inject(Bench bench, double psb, double... areas) {
        ObjectNode run = bench.run("sample", tags(areas));
        run.withArray("peaks")
                .add(peak("PSB", psb))
                .add(peak("cholestane", 1000))
                .add(peak("solvent", 90_000));
        return run.put("sample", "C").put("sampleMgPerMl", 1.25).put("cholestaneMgPerMl", 0.004);
    }

    public static void weigh(Bench bench, double chocolateG, double fatG) {
        bench.run("total-fat").put("sample", "C").put("chocolateG", chocolateG).put("fatG", fatG);
    }

    private static ObjectNode[] tags(double... areas) {
        return IntStream.range(0, areas.length)
                .mapToObj(i -> peak(TAGS.get(i), areas[i]))
                .toArray(ObjectNode[]::new);
    }
}
