package io.eluate.web.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;

/** Who sent the current request. Inject it anywhere. With no login set up, it is the analyst "local". */
@RequestScoped
public class Caller {
    private final Identity identity;

    Caller(RoutingContext exchange) {
        this.identity = AccessFilter.admitted(exchange);
    }

    public String name() {
        return identity.name();
    }

    /** For showing or hiding a control. The {@link AccessPolicy} enforces it. */
    public boolean mayChange() {
        return identity.roles().contains(Role.ANALYST);
    }

    /** Whether they may release, return and withdraw reports. */
    public boolean mayReview() {
        return identity.roles().contains(Role.REVIEWER);
    }

    /** False where no login is set up. */
    public boolean isAuthenticated() {
        return !identity.equals(Identity.LOCAL);
    }
}
