package io.eluate.testing;

import io.eluate.method.catalog.MethodCatalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The built-in methods under a laboratory's limits. */
public final class Specifications {
    private Specifications() {}

    public static MethodCatalog example() {
        return Bench.BUILT_IN.withSpecifications("docs/examples/specifications");
    }

    /** The specification {@code own}, for the product {@code juice}. {@code limits} are the items of a YAML list. */
    public static MethodCatalog of(String rule, String limits) {
        return ofText(
                "{id: own, title: Own limits, source: a contract, products: [juice], decisionRule: %s, limits: [%s]}"
                        .formatted(rule, limits));
    }

    public static MethodCatalog ofText(String yaml) {
        try {
            Path folder = Files.createTempDirectory("specifications");
            Path file = Files.writeString(folder.resolve("own.yaml"), yaml);
            try {
                return Bench.BUILT_IN.withSpecifications(folder.toString());
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
