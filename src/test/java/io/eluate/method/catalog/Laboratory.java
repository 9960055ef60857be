package io.eluate.method.catalog;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads a catalog from a laboratory's files. */
final class Laboratory {
    static final String EXAMPLE = read("docs/examples/methods/example-caffeine.yaml");

    private Laboratory() {}

    static Catalog with(String setting, Path path) {
        return Catalog.load(new SmallRyeConfigBuilder()
                .withDefaultValue(setting, path.toString())
                .build());
    }

    static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
