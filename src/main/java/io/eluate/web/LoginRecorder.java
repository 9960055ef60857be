package io.eluate.web;

import com.google.common.base.Strings;
import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.Via;
import io.eluate.store.StoreException;
import io.eluate.store.audit.AuditTrail;
import io.eluate.web.access.LoginEvent;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jboss.logging.Logger;

/** Enters logins in the audit trail. */
@Singleton
final class LoginRecorder {
    private static final Logger LOG = Logger.getLogger(LoginRecorder.class);

    private final AuditTrail trail;
    private final Clock clock;

    LoginRecorder(AuditTrail trail, Clock clock) {
        this.trail = trail;
        this.clock = clock;
    }

    void record(@ObservesAsync LoginEvent event) {
        Via via = event.way() == LoginEvent.Way.FORM || event.way() == LoginEvent.Way.OIDC ? Via.CONSOLE : Via.API;
        try {
            trail.add(new AuditEntry(
                    clock.instant(),
                    AuditAction.valueOf(event.kind().name()),
                    new Actor(Strings.emptyToNull(event.user()), via, event.kind() != LoginEvent.Kind.LOGIN_FAILED),
                    null,
                    AuditEntry.About.NOTHING,
                    AuditDetails.ofLogin(event.way().code(), event.address())));
        } catch (StoreException e) {
            LOG.warnf("The audit trail lacks %s, since the database does not answer: %s", event, e.getMessage());
        }
    }
}
