package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The servers that Eluate starts itself, where no others are configured. */
@ConfigMapping(prefix = "eluate")
public interface BuiltInServerSettings {
    String POSTGRESQL_HOME = "eluate.postgresql-home";
    String BUNDLED = "bundled";

    /** The folder of an installed PostgreSQL, or {@link #BUNDLED} to pass over any that is installed. */
    Optional<String> postgresqlHome();
}
