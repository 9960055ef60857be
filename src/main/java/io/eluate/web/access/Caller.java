package io.eluate.web.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** Who sent the current request. With no login set up, it is "local", who is an analyst and a reviewer. */
@Named
@RequestScoped
public class Caller {
    private final SecurityIdentity identity;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    public String name() {
        return VerifiedLogin.of(identity)
                .map(VerifiedLogin::name)
                .orElseGet(() -> identity.getPrincipal().getName());
    }

    /** For showing or hiding a control. The route's {@code @RolesAllowed} enforces it. */
    public boolean mayChange() {
        return identity.hasRole(Roles.ANALYST);
    }

    /** Whether they may release, return and withdraw reports. */
    public boolean mayReview() {
        return identity.hasRole(Roles.REVIEWER);
    }

    /** False where no login is set up. */
    public boolean isAuthenticated() {
        return VerifiedLogin.of(identity).isPresent();
    }

    /** Whether there is a session to log out of. */
    public boolean hasSession() {
        return VerifiedLogin.of(identity).filter(VerifiedLogin::hasSession).isPresent();
    }
}
