package io.eluate.web.access;

import io.quarkus.oidc.runtime.OidcUtils;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** The cookie that names a session, for each way to open one. */
enum SessionCookie {
    /** As quarkus.http.auth.form.cookie-name has it. */
    FORM("eluate-session"),
    OIDC(OidcUtils.SESSION_COOKIE_NAME);

    private final String cookieName;

    SessionCookie(String cookieName) {
        this.cookieName = cookieName;
    }

    String cookieName() {
        return cookieName;
    }

    Optional<Cookie> in(RoutingContext exchange) {
        return Optional.ofNullable(exchange.request().getCookie(cookieName));
    }

    void remove(RoutingContext exchange) {
        if (in(exchange).isPresent()) {
            exchange.response()
                    .addCookie(Cookie.cookie(cookieName, "").setPath("/").setMaxAge(0));
        }
    }
}
