package io.eluate.web.access;

import io.eluate.web.access.LoginEvent.Way;
import io.eluate.web.access.UsersFile.User;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Gives Quarkus the user of a session that began at the login form, with the roles that the users file has now. */
@Singleton
final class SessionIdentityProvider implements IdentityProvider<TrustedAuthenticationRequest> {
    private final Sessions sessions;
    private final Users users;

    SessionIdentityProvider(Sessions sessions, Users users) {
        this.sessions = sessions;
        this.users = users;
    }

    @Override
    public Class<TrustedAuthenticationRequest> getRequestType() {
        return TrustedAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
        String id = request.getPrincipal();
        Optional<User> user = sessions.resume(id, HttpSecurityUtils.getRoutingContextAttribute(request))
                .flatMap(this::user);
        if (user.isEmpty()) {
            sessions.end(id);
            return Uni.createFrom().failure(new AuthenticationFailedException());
        }
        return Uni.createFrom().item(user.get().identity().loggedIn(Way.FORM));
    }

    private Optional<User> user(Session session) {
        return session instanceof Session.OfUser login
                ? users.named(login.name()).filter(user -> user.hash().equals(login.hash()))
                : Optional.empty();
    }
}
