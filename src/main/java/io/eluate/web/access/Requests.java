package io.eluate.web.access;

import com.google.common.base.Strings;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a request shows of its sender. */
final class Requests {
    private Requests() {}

    static @Nullable String address(RoutingContext exchange) {
        SocketAddress remote = exchange.request().remoteAddress();
        return remote == null ? null : remote.host();
    }

    static boolean isFor(RoutingContext exchange, String path) {
        String asked = exchange.normalizedPath();
        return asked.equals(path) || asked.equals(path + "/");
    }

    /** Whether a person is opening a page or sending a form. */
    static boolean wantsPage(RoutingContext exchange) {
        return Strings.nullToEmpty(exchange.request().getHeader("Accept")).contains("text/html") && !isPoll(exchange);
    }

    static boolean isPoll(RoutingContext exchange) {
        return exchange.request().headers().contains("HX-Request");
    }

    static boolean hasSessionCookie(RoutingContext exchange) {
        return Stream.of(SessionCookie.values())
                .anyMatch(cookie -> cookie.in(exchange).isPresent());
    }

    /** The page to come back to after a login. For a form, that is the page which it was on. */
    static String returnPath(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        if (exchange.normalizedPath().startsWith(LoginLinks.PAGE)) {
            return LoginLinks.local(request.getParam(LoginLinks.RETURN));
        }
        if (request.method().equals(HttpMethod.GET)) {
            return LoginLinks.local(request.path() + (request.query() == null ? "" : "?" + request.query()));
        }
        return LoginLinks.local(
                Strings.nullToEmpty(request.getHeader("Referer")).replaceFirst("^https?://[^/]+", ""));
    }
}
