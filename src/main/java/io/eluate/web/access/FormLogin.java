package io.eluate.web.access;

import com.google.common.base.Strings;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import io.quarkus.vertx.http.runtime.security.FormAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.UUID;

/** Quarkus's form login, which here returns to a local path: behind a proxy, Eluate may not know its own address. */
final class FormLogin extends FormAuthenticationMechanism {
    FormLogin(VertxHttpConfig http) {
        // The cookie's key need not outlive the sessions, which end with this process.
        super(http.auth().form(), Optional.of(UUID.randomUUID().toString()));
    }

    static boolean isPosted(RoutingContext exchange) {
        return exchange.request().method().equals(HttpMethod.POST) && Requests.isFor(exchange, LoginLinks.PAGE);
    }

    @Override
    public Uni<SecurityIdentity> runFormAuth(RoutingContext exchange, IdentityProviderManager identities) {
        // Quarkus would take any path that ends in /login, and a multipart body of any size.
        boolean readable = Strings.nullToEmpty(exchange.request().getHeader("Content-Type"))
                .startsWith("application/x-www-form-urlencoded");
        return isPosted(exchange) && readable
                ? super.runFormAuth(exchange, identities)
                : Uni.createFrom().nullItem();
    }

    @Override
    protected void handleRedirectBack(RoutingContext exchange) {
        // The Origin shows HTTPS even where a proxy has taken it off.
        if (Strings.nullToEmpty(exchange.request().getHeader("Origin")).startsWith("https:")) {
            exchange.request().cookies(SessionCookie.FORM.cookieName()).forEach(cookie -> cookie.setSecure(true));
        }
        SessionCookie.OIDC.remove(exchange);
        Refusals.redirect(exchange, LoginLinks.local(exchange.request().getParam(LoginLinks.RETURN)));
    }
}
