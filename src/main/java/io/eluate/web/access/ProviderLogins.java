package io.eluate.web.access;

import io.eluate.settings.AccessSettings;
import io.eluate.web.access.LoginEvent.Kind;
import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.oidc.Redirect;
import io.quarkus.oidc.SecurityEvent;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Tells the provider when to ask a browser for credentials, and notes each login that comes back from it. */
@Singleton
@Unremovable
@Redirect(Redirect.Location.OIDC_AUTHORIZATION)
final class ProviderLogins implements OidcRedirectFilter {
    private final Duration idleTimeout;
    private final LoginEvents events;
    private final Sessions sessions;

    ProviderLogins(AccessSettings settings, LoginEvents events, Sessions sessions) {
        this.idleTimeout = settings.idleTimeout();
        this.events = events;
        this.sessions = sessions;
    }

    @Override
    public void filter(OidcRedirectContext redirect) {
        if (redirect.routingContext().queryParams().contains(LoginLinks.AGAIN)) {
            redirect.additionalQueryParams().add("prompt", "login").add("max_age", "0");
        } else {
            // Otherwise the provider's own session would let anyone at an idle browser back in with one click.
            redirect.additionalQueryParams().add("max_age", Long.toString(idleTimeout.toSeconds()));
        }
    }

    void loggedIn(@Observes SecurityEvent event) {
        if (event.getEventType() == SecurityEvent.Type.OIDC_LOGIN) {
            RoutingContext exchange = HttpSecurityUtils.getRoutingContextAttribute(event.getSecurityIdentity());
            // Quarkus calls a refresh a login too.
            if (sessions.current(exchange).isEmpty()) {
                SessionCookie.FORM.remove(exchange);
                VerifiedLogin.of(event.getSecurityIdentity())
                        .ifPresent(login -> events.fire(Kind.LOGIN, login.name(), login.way(), exchange));
            }
        }
    }
}
