package io.eluate.web.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import io.eluate.json.Json;
import io.eluate.settings.AccessSettings;
import io.eluate.web.ProblemDetail;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Stands before every route, Quarkus's own included: where is the request from, who sent it, and may they? */
@Singleton
final class AccessFilter {
    private static final Logger LOG = Logger.getLogger(AccessFilter.class);
    private static final String IDENTITY = Identity.class.getName();
    /** Ahead of Quarkus's own filters, of which CORS comes first, at 300. */
    private static final int PRIORITY = 1000;

    private static final Map<String, String> PROTECTIVE_HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "X-Frame-Options", "DENY",
            "Cross-Origin-Resource-Policy", "same-origin",
            // Under no-referrer, a browser would post Eluate's own forms with a null Origin.
            "Referrer-Policy", "same-origin");

    private final AccessSetup settings;
    private final OriginCheck sites;
    private final Optional<BasicLogins> basic;
    private final HttpAuthenticator oidc;

    AccessFilter(AccessSettings access, Config config, HttpAuthenticator oidc) {
        this.settings = AccessSetup.of(access, config);
        this.sites = new OriginCheck(settings);
        this.basic = settings.users().map(UsersFile::new).map(BasicLogins::new);
        this.oidc = oidc;
    }

    void install(@Observes Filters filters) {
        filters.register(this::screen, PRIORITY);
    }

    @PreDestroy
    void close() {
        basic.ifPresent(BasicLogins::close);
    }

    static Identity admitted(RoutingContext exchange) {
        return requireNonNull(exchange.get(IDENTITY), "An open route has no caller");
    }

    private void screen(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        PROTECTIVE_HEADERS.forEach(exchange.response()::putHeader);
        String method = request.method().name();
        Optional<String> objection = sites.objection(
                method, host(request), request.getHeader("Origin"), request.getHeader("Sec-Fetch-Site"));
        if (objection.isPresent()) {
            refuse(exchange, Status.FORBIDDEN, objection.get());
        } else if (AccessPolicy.isOpen(method, exchange.normalizedPath())) {
            exchange.next();
        } else if (!settings.needsLogin()) {
            authorise(exchange, Identity.LOCAL);
        } else {
            Context home = exchange.vertx().getOrCreateContext();
            identify(exchange)
                    .emitOn(work -> home.runOnContext(nothing -> work.run()))
                    .subscribe()
                    .with(
                            identity -> identity.ifPresentOrElse(
                                    known -> authorise(exchange, known), () -> challenge(exchange)),
                            failure -> unverified(exchange, failure));
        }
    }

    /** HTTP/2 has no Host header, but an authority. */
    private static String host(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null ? "" : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }

    private Uni<Optional<Identity>> identify(RoutingContext exchange) {
        List<String> words = Splitter.on(' ')
                .omitEmptyStrings()
                .splitToList(Strings.nullToEmpty(exchange.request().getHeader("Authorization")));
        String scheme = words.size() == 2 ? words.get(0) : "";
        if (basic.isPresent() && scheme.equalsIgnoreCase("Basic")) {
            return basic.get().identify(words.get(1));
        }
        if (settings.oidc() && scheme.equalsIgnoreCase("Bearer")) {
            return Uni.createFrom()
                    .deferred(() -> oidc.attemptAuthentication(exchange))
                    .map(holder -> Optional.ofNullable(holder)
                            .filter(known -> !known.isAnonymous())
                            .map(AccessFilter::identity));
        }
        return Uni.createFrom().item(Optional.empty());
    }

    private static Identity identity(SecurityIdentity holder) {
        return new Identity(
                requireNonNullElse(holder.getPrincipal().getName(), "unnamed"),
                holder.getRoles().stream()
                        .map(Role::named)
                        .flatMap(Optional::stream)
                        .collect(toSet()));
    }

    private static void authorise(RoutingContext exchange, Identity identity) {
        Set<Role> needed = AccessPolicy.rolesFor(exchange.request().method().name(), exchange.normalizedPath());
        if (Collections.disjoint(needed, identity.roles())) {
            refuse(exchange, Status.FORBIDDEN, "This needs the role " + Role.codes(needed, " or ") + ".");
        } else {
            exchange.put(IDENTITY, identity).next();
        }
    }

    private void unverified(RoutingContext exchange, Throwable failure) {
        if (failure instanceof AuthenticationFailedException) {
            challenge(exchange);
        } else {
            // Only its kind: the message may quote the token.
            LOG.warnf(
                    "A login could not be verified: %s",
                    Throwables.getRootCause(failure).getClass().getName());
            refuse(exchange, Status.SERVICE_UNAVAILABLE, "The login could not be verified. Try again shortly.");
        }
    }

    private void challenge(RoutingContext exchange) {
        if (basic.isPresent()) {
            exchange.response().headers().add("WWW-Authenticate", "Basic realm=\"Eluate\", charset=\"UTF-8\"");
        }
        if (settings.oidc()) {
            exchange.response().headers().add("WWW-Authenticate", "Bearer realm=\"Eluate\"");
        }
        boolean tried = exchange.request().headers().contains("Authorization");
        refuse(exchange, Status.UNAUTHORIZED, tried ? "The login was not accepted." : "This needs a login.");
    }

    private static void refuse(RoutingContext exchange, Status status, String detail) {
        exchange.request().resume(); // discards the body, or its sender would wait for ever
        exchange.response()
                .setStatusCode(status.getStatusCode())
                .putHeader("Content-Type", ProblemDetail.MEDIA_TYPE)
                .end(Buffer.buffer(Json.bytes(ProblemDetail.of(status, detail))));
    }
}
