package io.eluate.web.access;

import io.eluate.settings.AccessSettings;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** Stands before every route and every login: refuses pages from elsewhere, and adds the protective headers. */
@Singleton
final class RequestGuard {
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

    private final OriginCheck sites;

    RequestGuard(AccessSetup setup) {
        this.sites = new OriginCheck(setup);
    }

    @Produces
    @Singleton
    static AccessSetup setup(AccessSettings access, Config config) {
        return AccessSetup.of(access, config);
    }

    void install(@Observes Filters filters) {
        filters.register(this::screen, PRIORITY);
    }

    private void screen(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        PROTECTIVE_HEADERS.forEach(exchange.response()::putHeader);
        sites.objection(
                        request.method().name(),
                        host(request),
                        request.getHeader("Origin"),
                        request.getHeader("Sec-Fetch-Site"))
                .ifPresentOrElse(objection -> Refusals.problem(exchange, Status.FORBIDDEN, objection), exchange::next);
    }

    /** HTTP/2 has no Host header, but an authority. */
    private static String host(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null ? "" : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }
}
