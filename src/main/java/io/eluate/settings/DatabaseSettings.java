package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** Eluate's own settings for the database, beside those of Quarkus's data source. */
@ConfigMapping(prefix = "eluate")
public interface DatabaseSettings {
    /** How long a frozen instance keeps its lines locked. */
    @WithDefault("30s")
    Duration idleTransactionTimeout();
}
