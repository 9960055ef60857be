package io.eluate.web.access;

import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TokenStateManager;
import io.quarkus.security.AuthenticationFailedException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Keeps the tokens of a browser's OIDC login among the {@link Sessions}, so that it ends as the others do. */
@Alternative
@Priority(1)
@Singleton
final class SessionTokens implements TokenStateManager {
    /** Quarkus marks a request with this once the provider has refreshed its tokens. */
    private static final String REFRESHED = "refresh_token_grant_response";

    private final Sessions sessions;

    SessionTokens(Sessions sessions) {
        this.sessions = sessions;
    }

    /** A refresh keeps the session's id, which other requests of the same page are using. */
    @Override
    public Uni<String> createTokenState(
            RoutingContext exchange,
            OidcTenantConfig config,
            AuthorizationCodeTokens tokens,
            OidcRequestContext<String> context) {
        Optional<String> current = sessions.current(exchange);
        current.flatMap(sessions::find).flatMap(SessionTokens::tokens).ifPresent(kept -> kept.set(tokens));
        return Uni.createFrom()
                .item(current.orElseGet(() -> sessions.open(new Session.OfProvider(new AtomicReference<>(tokens)))));
    }

    @Override
    public Uni<AuthorizationCodeTokens> getTokens(
            RoutingContext exchange,
            OidcTenantConfig config,
            String id,
            OidcRequestContext<AuthorizationCodeTokens> context) {
        return Uni.createFrom()
                .item(() -> sessions.resume(id, exchange)
                        .flatMap(SessionTokens::tokens)
                        .map(AtomicReference::get)
                        .orElseThrow(AuthenticationFailedException::new));
    }

    @Override
    public Uni<Void> deleteTokens(
            RoutingContext exchange, OidcTenantConfig config, String id, OidcRequestContext<Void> context) {
        if (exchange.get(REFRESHED) == null) {
            sessions.end(id);
        }
        return Uni.createFrom().voidItem();
    }

    private static Optional<AtomicReference<AuthorizationCodeTokens>> tokens(Session session) {
        return session instanceof Session.OfProvider login ? Optional.of(login.tokens()) : Optional.empty();
    }
}
