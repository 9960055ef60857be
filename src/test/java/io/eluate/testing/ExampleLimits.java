package io.eluate.testing;

import io.eluate.method.catalog.MethodCatalog;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.Map;

/** Has a {@code @QuarkusTest} judge by the manual's example specification. */
public final class ExampleLimits implements QuarkusTestResourceLifecycleManager {
    public static final Map<String, String> SETTING = Map.of(
            MethodCatalog.SPECIFICATIONS,
            Path.of("docs/examples/specifications").toAbsolutePath().toString());

    @Override
    public Map<String, String> start() {
        return SETTING;
    }

    @Override
    public void stop() {}
}
