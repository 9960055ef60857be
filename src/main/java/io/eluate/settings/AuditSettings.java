package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What the audit trail demands. */
@ConfigMapping(prefix = "eluate.audit")
public interface AuditSettings {
    /** Whether a revision that gives no reason is rejected, and not only flagged. */
    @WithDefault("false")
    boolean requireReason();
}
