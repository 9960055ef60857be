package io.eluate.web.access;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.eluate.settings.AccessSettings;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** The open sessions. They are kept here and not in their cookies, so that a copy of a cookie is of no use after a logout. */
@Singleton
final class Sessions {
    private static final String CURRENT = Sessions.class.getName();

    private final Cache<String, Session> open;

    Sessions(AccessSettings settings) {
        this.open = CacheBuilder.newBuilder()
                .expireAfterWrite(settings.idleTimeout())
                .maximumSize(10_000)
                .build();
    }

    /** Returns the id for its cookie. */
    String open(Session session) {
        String id = UUID.randomUUID().toString();
        open.put(id, session);
        return id;
    }

    /** Only opening a page or sending a form is activity. What a page fetches by itself is not. */
    Optional<Session> resume(String id, RoutingContext exchange) {
        Optional<Session> session = find(id);
        session.ifPresent(found -> {
            exchange.put(CURRENT, id);
            if (Requests.wantsPage(exchange)) {
                open.asMap().replace(id, found);
            }
        });
        return session;
    }

    Optional<Session> find(String id) {
        return Optional.ofNullable(open.getIfPresent(id));
    }

    /** The id of the session that this request resumed. */
    Optional<String> current(RoutingContext exchange) {
        return Optional.ofNullable(exchange.get(CURRENT));
    }

    void end(String id) {
        open.invalidate(id);
    }
}
