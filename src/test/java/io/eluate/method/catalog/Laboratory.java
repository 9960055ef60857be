package io.eluate.method.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.settings.CatalogSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Loads a catalog from a laboratory's files. */
public final class Laboratory {
    static final String EXAMPLE = read("docs/examples/methods/example-caffeine.yaml");

    private Laboratory() {}

    public static MethodCatalog with(String setting, Path path) {
        return with(Map.of(setting, path.toString()));
    }

    static MethodCatalog with(Map<String, String> settings) {
        return new Settings(settings).get(CatalogSettings.class).catalog();
    }

    /** With this as the file own.yaml in its folder of methods. */
    static MethodCatalog withMethod(Path folder, String yaml) {
        write(folder.resolve("own.yaml"), yaml.getBytes(UTF_8));
        return with(MethodCatalog.METHODS, folder);
    }

    /** A built-in method's file, with "my-" before its id. */
    static String copyOf(String id) {
        return read("src/main/resources/methods/" + id + ".yaml").replace("id: gost", "id: my-gost");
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
