package io.eluate.web.access;

import static java.util.stream.Collectors.toSet;

import io.eluate.json.Json;
import io.eluate.web.ProblemDetail;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Answers a refused request: a program with a problem detail, and a browser with the way to the login page. */
@Singleton
final class Refusals {
    private final AccessSetup setup;
    private final RefusedTokens refusedTokens;

    Refusals(AccessSetup setup, RefusedTokens refusedTokens) {
        this.setup = setup;
        this.refusedTokens = refusedTokens;
    }

    /** For a failed login, and a refusal by the HTTP permissions, which also cover Quarkus's own routes. */
    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(exchange -> {
            if (exchange.failure() instanceof ForbiddenException && exchange.user() instanceof QuarkusHttpUser user) {
                forbidden(exchange, user.getSecurityIdentity());
            } else if (exchange.failure() instanceof AuthenticationFailedException) {
                unauthenticated(exchange);
            } else {
                exchange.next();
            }
        });
    }

    /** For a refusal by {@code @RolesAllowed}, or of a route that has no such annotation. */
    @ServerExceptionMapper(ForbiddenException.class)
    public Response forbiddenByAnnotation() {
        return Response.status(Status.FORBIDDEN)
                .type(ProblemDetail.MEDIA_TYPE)
                .entity(Json.bytes(ProblemDetail.of(Status.FORBIDDEN, "The roles of this login do not allow this.")))
                .build();
    }

    void unauthenticated(RoutingContext exchange) {
        LoginFailure failure = LoginFailure.notedOn(exchange);
        boolean tried = exchange.request().headers().contains("Authorization");
        boolean hasPage = setup.hasLoginPage() && !tried;
        if (hasPage && Requests.wantsPage(exchange)) {
            redirect(exchange, LoginLinks.page(Requests.returnPath(exchange), notice(exchange, failure)));
        } else if (failure instanceof LoginFailure.Paused paused) {
            long seconds = paused.remaining().toSeconds() + 1;
            exchange.response().putHeader("Retry-After", Long.toString(seconds));
            problem(exchange, Status.TOO_MANY_REQUESTS, "Too many wrong passwords. Try again in " + seconds + " s.");
        } else if (failure instanceof LoginFailure.Unavailable) {
            problem(exchange, Status.SERVICE_UNAVAILABLE, "The login could not be verified. Try again shortly.");
        } else {
            if (hasPage && Requests.isPoll(exchange)) {
                exchange.response()
                        .putHeader("HX-Redirect", LoginLinks.page(Requests.returnPath(exchange), LoginNotice.ENDED));
            } else if (!hasPage || !Requests.hasSessionCookie(exchange)) {
                // At these, a page whose session has ended would open the browser's own password box.
                challenges().forEach(value -> exchange.response().headers().add("WWW-Authenticate", value));
            }
            boolean refused = tried || FormLogin.isPosted(exchange);
            problem(exchange, Status.UNAUTHORIZED, refused ? "The login was not accepted." : "This needs a login.");
        }
    }

    static void problem(RoutingContext exchange, Status status, String detail) {
        discardBody(exchange);
        exchange.response()
                .setStatusCode(status.getStatusCode())
                .putHeader("Content-Type", ProblemDetail.MEDIA_TYPE)
                .end(Buffer.buffer(Json.bytes(ProblemDetail.of(status, detail))));
    }

    static void redirect(RoutingContext exchange, String path) {
        discardBody(exchange);
        exchange.response()
                .setStatusCode(Status.SEE_OTHER.getStatusCode())
                .putHeader("Cache-Control", "no-store")
                .putHeader("Location", path)
                .end();
    }

    private void forbidden(RoutingContext exchange, SecurityIdentity identity) {
        Set<Role> roles = identity.getRoles().stream()
                .map(Role::named)
                .flatMap(Optional::stream)
                .collect(toSet());
        Optional<VerifiedLogin> login = VerifiedLogin.of(identity);
        if (roles.isEmpty()) {
            login.ifPresent(holder -> refusedTokens.hasNoRole(holder, identity.getRoles()));
        }
        // No page of the console opens for them, so they could not even log out.
        if (!roles.contains(Role.VIEWER)
                && login.filter(VerifiedLogin::hasSession).isPresent()
                && Requests.wantsPage(exchange)) {
            redirect(exchange, LoginLinks.page(Requests.returnPath(exchange), LoginNotice.NO_ROLE));
        } else if (roles.isEmpty()) {
            problem(exchange, Status.FORBIDDEN, "This login has none of Eluate's roles.");
        } else {
            problem(
                    exchange,
                    Status.FORBIDDEN,
                    "The roles of this login (" + Role.codes(roles, ", ") + ") do not allow this.");
        }
    }

    private List<String> challenges() {
        var challenges = new ArrayList<String>();
        if (setup.users().isPresent()) {
            challenges.add("Basic realm=\"Eluate\", charset=\"UTF-8\"");
        }
        if (setup.oidc()) {
            challenges.add("Bearer realm=\"Eluate\"");
        }
        return challenges;
    }

    private static @Nullable LoginNotice notice(RoutingContext exchange, @Nullable LoginFailure failure) {
        if (failure != null) {
            return failure instanceof LoginFailure.Paused ? LoginNotice.PAUSED : LoginNotice.PROVIDER_FAILED;
        }
        if (FormLogin.isPosted(exchange)) {
            return LoginNotice.WRONG;
        }
        return Requests.hasSessionCookie(exchange) ? LoginNotice.ENDED : null;
    }

    /** Or its sender would wait for ever. */
    private static void discardBody(RoutingContext exchange) {
        if (!exchange.request().isEnded()) {
            exchange.request().resume();
        }
    }
}
