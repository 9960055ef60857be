package io.eluate.testing;

import static io.eluate.testing.Bench.peak;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.fact.Calibration;
import io.eluate.method.catalog.Laboratory;
import io.eluate.method.catalog.MethodCatalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A laboratory's own method for lactate and acetate, with levels of 1, 2, 5, 10 and 20 mM. Each part is YAML between braces. */
public final class OwnMethod {
    public static final String ID = "acids";
    public static final ImmutableDoubleArray LEVELS = ImmutableDoubleArray.of(1, 2, 5, 10, 20);

    private String calibration = "fit: line, minR2: 0.99";
    private String result = "decimals: 2, replicates: mean";
    private String lactate = "";
    private String rest = "";

    public OwnMethod calibration(String keys) {
        calibration = keys;
        return this;
    }

    public OwnMethod result(String keys) {
        result = keys;
        return this;
    }

    public OwnMethod lactate(String keys) {
        lactate += ", " + keys;
        return this;
    }

    /** A top-level key. */
    public OwnMethod with(String line) {
        rest += line + "\n";
        return this;
    }

    /** Lactate is read against crotonate, at a nominal 2 mM. Acetate is not. */
    public OwnMethod withInternalStandard() {
        return with("internalStandards: [{id: crotonate, name: crotonic acid, concentration: 2, recovery: {from: 70, to: 130}}]")
                .lactate("internalStandard: crotonate");
    }

    public MethodCatalog catalog() {
        String yaml = """
                id: %s
                standard: SOP 1
                title: Acids
                calibration: {clause: 1, levels: 4, injections: 1, %s}
                result: {clause: 2, byVolume: mM, %s}
                eachAnalyte: {levels: [1, 2, 5, 10, 20]}
                analytes: [{id: lactate, name: lactate%s}, {id: acetate, name: acetate}]
                %s""".formatted(ID, calibration, result, lactate, rest);
        try {
            Path folder = Files.createTempDirectory("methods");
            Path file = Files.writeString(folder.resolve("acids.yaml"), yaml);
            try {
                return Laboratory.with(MethodCatalog.METHODS, folder);
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Bench bench() {
        return new Bench(catalog(), ID);
    }

    /** Injects each level with these areas of lactate, at 10 minutes, and the same other peaks. */
    @CanIgnoreReturnValue
    public static List<ObjectNode> calibrate(Bench bench, double[] areas, ObjectNode... others) {
        var runs = new ArrayList<ObjectNode>();
        for (int level = 1; level <= areas.length; level++) {
            ObjectNode run = bench.run("calibration", peak("lactate", areas[level - 1], 10))
                    .put("calibration", "cal")
                    .put("level", level);
            Arrays.stream(others).map(ObjectNode::deepCopy).forEach(run.withArray("peaks")::add);
            runs.add(run);
        }
        return runs;
    }

    /** With 100 area units for each mM. */
    @CanIgnoreReturnValue
    public static List<ObjectNode> calibrate(Bench bench, ObjectNode... others) {
        return calibrate(bench, LEVELS.stream().map(level -> 100 * level).toArray(), others);
    }

    public static Calibration.AnalyteFit fit(Bench bench) {
        return bench.facts(Calibration.class).get(0).analytes().get(0);
    }
}
