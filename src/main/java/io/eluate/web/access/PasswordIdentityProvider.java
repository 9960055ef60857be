package io.eluate.web.access;

import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Gives Quarkus the user for a name and a password, from the login form or from HTTP Basic. */
@Singleton
final class PasswordIdentityProvider implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
    private final PasswordChecks passwords;
    private final Sessions sessions;
    private final LoginEvents events;

    PasswordIdentityProvider(PasswordChecks passwords, Sessions sessions, LoginEvents events) {
        this.passwords = passwords;
        this.sessions = sessions;
        this.events = events;
    }

    @Override
    public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
        return UsernamePasswordAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
        RoutingContext exchange = HttpSecurityUtils.getRoutingContextAttribute(request);
        Way way = FormLogin.isPosted(exchange) ? Way.FORM : Way.BASIC;
        String password = new String(request.getPassword().getPassword());
        String address = Requests.address(exchange);
        Uni<PasswordCheck> check = way == Way.FORM
                ? passwords.afresh(request.getUsername().strip(), password, address)
                : passwords.remembering(request.getUsername(), password, address);
        Context eventLoop = exchange.vertx().getOrCreateContext();
        return check.emitOn(work -> eventLoop.runOnContext(nothing -> work.run()))
                .map(outcome -> identity(outcome, way, exchange));
    }

    private SecurityIdentity identity(PasswordCheck check, Way way, RoutingContext exchange) {
        if (check instanceof PasswordCheck.Right right) {
            Identity user = right.user().identity();
            events.fire(Kind.LOGIN, user.name(), way, exchange);
            if (way == Way.BASIC) {
                return user.loggedIn(way);
            }
            // The form's request ends with its cookie, into which Quarkus writes the principal's name.
            String session =
                    sessions.open(new Session.OfUser(user.name(), right.user().hash()));
            return QuarkusSecurityIdentity.builder(user.loggedIn(way))
                    .setPrincipal(new QuarkusPrincipal(session))
                    .build();
        }
        if (check instanceof PasswordCheck.Wrong wrong) {
            events.fire(Kind.LOGIN_FAILED, wrong.user(), way, exchange);
        } else if (check instanceof PasswordCheck.Paused paused) {
            new LoginFailure.Paused(paused.remaining()).noteOn(exchange);
        }
        throw new AuthenticationFailedException();
    }
}
