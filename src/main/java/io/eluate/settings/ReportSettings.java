package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** How reports are released. */
@ConfigMapping(prefix = "eluate.reports")
public interface ReportSettings {
    /** Whether one person may both submit and release a report. */
    @WithDefault("false")
    boolean allowSelfRelease();

    /** A PKCS #12 file with the laboratory's key and certificate, which seal each released PDF. */
    Optional<Path> sealKeyStore();

    Optional<String> sealPassword();
}
