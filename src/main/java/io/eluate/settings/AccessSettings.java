package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Who may call Eluate, and by which names. */
@ConfigMapping(prefix = "eluate.access")
public interface AccessSettings {
    /** The file of users, who must then log in. */
    Optional<Path> users();

    /** The further names that Eluate answers to. */
    Optional<List<String>> hosts();

    /** How long a browser's session lasts with nobody using it. */
    @WithDefault("30m")
    Duration idleTimeout();

    /** How long after a login at the OIDC provider that login stands for a password in signing. */
    @WithDefault("5m")
    Duration freshLogin();
}
