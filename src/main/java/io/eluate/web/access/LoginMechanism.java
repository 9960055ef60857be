package io.eluate.web.access;

import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import io.quarkus.vertx.http.runtime.security.BasicAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.Locale;

/**
 * Hands each request to Quarkus's form, Basic or OIDC mechanism. It stands in for all three, since which of them are in
 * use is known only at the start, and their own refusals are not problem details.
 */
@Alternative
@Priority(1)
@Singleton
final class LoginMechanism implements HttpAuthenticationMechanism {
    private static final SecurityIdentity LOCAL = Identity.LOCAL.builder().build();

    private final AccessSetup setup;
    private final BasicAuthenticationMechanism basic = new BasicAuthenticationMechanism("Eluate", true);
    private final FormLogin form;
    private final OidcAuthenticationMechanism oidc;
    private final Refusals refusals;
    private final RefusedTokens refusedTokens;
    private final LoginEvents events;

    LoginMechanism(
            AccessSetup setup,
            VertxHttpConfig http,
            OidcAuthenticationMechanism oidc,
            Refusals refusals,
            RefusedTokens refusedTokens,
            LoginEvents events) {
        this.setup = setup;
        this.form = new FormLogin(http);
        this.oidc = oidc;
        this.refusals = refusals;
        this.refusedTokens = refusedTokens;
        this.events = events;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext exchange, IdentityProviderManager identities) {
        if (!setup.needsLogin()) {
            return Uni.createFrom().item(LOCAL);
        }
        // Quarkus asks the mechanism that was used last for the challenge.
        return Uni.createFrom()
                .deferred(() -> delegate(exchange, identities))
                .onTermination()
                .invoke(() -> exchange.put(HttpAuthenticationMechanism.class.getName(), this));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext exchange) {
        if (setup.providerLogin() && isForProvider(exchange) && LoginFailure.notedOn(exchange) == null) {
            return oidc.sendChallenge(exchange).onFailure().recoverWithItem(failure -> {
                refusedTokens.failed(failure, Way.OIDC, exchange);
                refusals.unauthenticated(exchange);
                return true;
            });
        }
        refusals.unauthenticated(exchange);
        return Uni.createFrom().item(true);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext exchange) {
        return Uni.createFrom().item(new ChallengeData(Status.UNAUTHORIZED.getStatusCode()));
    }

    private Uni<SecurityIdentity> delegate(RoutingContext exchange, IdentityProviderManager identities) {
        boolean passwords = setup.users().isPresent();
        if (FormLogin.isPosted(exchange)) {
            // An accepted form has been answered, and gives no identity either.
            return (passwords ? form.authenticate(exchange, identities) : anonymous()).invoke(() -> {
                if (!exchange.response().ended()) {
                    throw new AuthenticationFailedException();
                }
            });
        }
        String authorization = exchange.request().getHeader("Authorization");
        if (authorization != null) {
            if (setup.oidc() && authorization.toLowerCase(Locale.ROOT).startsWith("bearer ")) {
                return bearer(exchange, identities);
            }
            return passwords ? basic.authenticate(exchange, identities) : anonymous();
        }
        if (setup.providerLogin()
                && (isForProvider(exchange) || SessionCookie.OIDC.in(exchange).isPresent())) {
            return providerSession(exchange, identities);
        }
        return passwords ? form.authenticate(exchange, identities) : anonymous();
    }

    private Uni<SecurityIdentity> bearer(RoutingContext exchange, IdentityProviderManager identities) {
        return Uni.createFrom()
                .deferred(() -> oidc.authenticate(exchange, identities))
                .onItem()
                .ifNotNull()
                .invoke(identity -> VerifiedLogin.of(identity)
                        .ifPresent(login -> events.fire(Kind.LOGIN, login.name(), login.way(), exchange)))
                .onFailure()
                .transform(failure -> {
                    refusedTokens.failed(failure, Way.BEARER, exchange);
                    return new AuthenticationFailedException();
                });
    }

    private Uni<SecurityIdentity> providerSession(RoutingContext exchange, IdentityProviderManager identities) {
        return Uni.createFrom()
                .deferred(() -> oidc.authenticate(exchange, identities))
                .onFailure(failure -> !(failure instanceof AuthenticationRedirectException))
                .recoverWithUni(failure -> {
                    // That one means only that the session is over.
                    if (!(failure instanceof AuthenticationFailedException)) {
                        refusedTokens.failed(failure, Way.OIDC, exchange);
                    }
                    return anonymous();
                });
    }

    private static boolean isForProvider(RoutingContext exchange) {
        return Requests.isFor(exchange, LoginLinks.PROVIDER)
                && !exchange.request().headers().contains("Authorization");
    }

    private static Uni<SecurityIdentity> anonymous() {
        return Uni.createFrom().nullItem();
    }
}
