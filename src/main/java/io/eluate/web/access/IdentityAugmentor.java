package io.eluate.web.access;

import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;

/** Lets analysts and reviewers read, and says whom a token stands for. */
@Singleton
final class IdentityAugmentor implements SecurityIdentityAugmentor {
    /** Its holders would share one name in the audit trail. */
    static final class NamelessTokenException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        return Uni.createFrom().item(() -> identity.isAnonymous() ? identity : augmented(identity));
    }

    private static SecurityIdentity augmented(SecurityIdentity identity) {
        var augmented = QuarkusSecurityIdentity.builder(identity);
        if (identity.hasRole(Roles.ANALYST) || identity.hasRole(Roles.REVIEWER)) {
            augmented.addRole(Roles.VIEWER);
        }
        if (VerifiedLogin.of(identity).isEmpty()) {
            Way way = identity.getCredential(IdTokenCredential.class) == null ? Way.BEARER : Way.OIDC;
            augmented.addAttribute(VerifiedLogin.ATTRIBUTE, new VerifiedLogin(holder(identity), way));
        }
        return augmented.build();
    }

    private static String holder(SecurityIdentity token) {
        return Stream.of(Optional.ofNullable(token.getPrincipal().getName()), TokenClaims.text(token, "sub"))
                .flatMap(Optional::stream)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElseThrow(() -> new AuthenticationFailedException(new NamelessTokenException()));
    }
}
