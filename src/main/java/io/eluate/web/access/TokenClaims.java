package io.eluate.web.access;

import io.quarkus.oidc.TokenIntrospection;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Reads a claim of a verified token, whether it is a JWT or the provider was asked about it. */
final class TokenClaims {
    private TokenClaims() {}

    static Optional<String> text(SecurityIdentity identity, String name) {
        return claim(identity, name)
                .map(value -> value instanceof JsonString json ? json.getString() : value)
                .filter(String.class::isInstance)
                .map(String.class::cast);
    }

    static Optional<Long> seconds(SecurityIdentity identity, String name) {
        return claim(identity, name)
                .map(value -> value instanceof JsonNumber json ? json.numberValue() : value)
                .filter(Number.class::isInstance)
                .map(value -> ((Number) value).longValue())
                .filter(seconds -> seconds >= 0 && seconds <= Instant.MAX.getEpochSecond());
    }

    private static Optional<Object> claim(SecurityIdentity identity, String name) {
        if (identity.getPrincipal() instanceof JsonWebToken token) {
            return token.claim(name);
        }
        TokenIntrospection answer = identity.getAttribute(OidcUtils.INTROSPECTION_ATTRIBUTE);
        return Optional.ofNullable(answer).map(known -> known.get(name));
    }
}
