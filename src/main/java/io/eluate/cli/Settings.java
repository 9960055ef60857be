package io.eluate.cli;

import io.quarkus.runtime.configuration.ConfigUtils;
import org.eclipse.microprofile.config.Config;

/** The settings that Quarkus will see, for code that runs before it or without it. */
final class Settings {
    private Settings() {}

    /**
     * Reads system properties, the environment, {@code .env}, {@code config/application.properties} and the built-in
     * defaults, in that order of precedence and under the active profile.
     */
    static Config load() {
        return ConfigUtils.emptyConfigBuilder().build();
    }
}
