package io.eluate.testing;

import io.eluate.method.catalog.Laboratory;
import io.eluate.method.catalog.MethodCatalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The built-in methods under a laboratory's settings. */
public final class Settings {
    private Settings() {}

    /** {@code keys} are what stands between the braces of one method's block. */
    public static MethodCatalog of(String method, String keys) {
        try {
            Path file = Files.createTempFile("settings", ".yaml");
            try {
                Files.writeString(file, "methods: {%s: {%s}}".formatted(method, keys));
                return Laboratory.with(MethodCatalog.SETTINGS, file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
