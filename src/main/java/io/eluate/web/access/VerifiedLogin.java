package io.eluate.web.access;

import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.security.identity.SecurityIdentity;
import java.util.Optional;

/** Who has logged in and how. Every {@link SecurityIdentity} has one, except where no login is set up. */
record VerifiedLogin(String name, Way way) {
    static final String ATTRIBUTE = VerifiedLogin.class.getName();

    static Optional<VerifiedLogin> of(SecurityIdentity identity) {
        return Optional.ofNullable(identity.getAttribute(ATTRIBUTE));
    }

    boolean byPassword() {
        return way == Way.FORM || way == Way.BASIC;
    }

    boolean hasSession() {
        return way == Way.FORM || way == Way.OIDC;
    }
}
