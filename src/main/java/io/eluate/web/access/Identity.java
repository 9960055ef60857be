package io.eluate.web.access;

import static java.util.stream.Collectors.toSet;

import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.Set;

/** A user's name and roles. */
record Identity(String name, Set<Role> roles) {
    /** Whoever sits at this machine, when no login is set up. */
    static final Identity LOCAL = new Identity("local", Set.of(Role.VIEWER, Role.ANALYST, Role.REVIEWER));

    QuarkusSecurityIdentity.Builder builder() {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRoles(roles.stream().map(Role::code).collect(toSet()));
    }

    SecurityIdentity loggedIn(Way way) {
        return builder()
                .addAttribute(VerifiedLogin.ATTRIBUTE, new VerifiedLogin(name, way))
                .build();
    }
}
