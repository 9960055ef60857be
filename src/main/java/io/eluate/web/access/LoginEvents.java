package io.eluate.web.access;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.NotificationOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** Fires {@link LoginEvent}s without waiting for their observers, and few enough that no caller can fill a database. */
@Singleton
final class LoginEvents {
    private static final Logger LOG = Logger.getLogger(LoginEvents.class);
    private static final int FAILURES_AN_HOUR = 20;

    /** It has no address, since a flood can come from any number of them. */
    private record Subject(Kind kind, String user, Way way) {}

    private final Cache<Subject, AtomicInteger> thisHour =
            CacheBuilder.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();
    /** On Quarkus's own threads an observer would share the request's context, and end it when it has finished. */
    private final ExecutorService delivery = Executors.newSingleThreadExecutor();

    private final Event<LoginEvent> observers;

    LoginEvents(Event<LoginEvent> observers) {
        this.observers = observers;
    }

    void fire(Kind kind, String user, Way way, RoutingContext exchange) {
        if (isDue(new Subject(kind, user, way))) {
            var unused = observers
                    .fireAsync(
                            new LoginEvent(kind, user, way, Requests.address(exchange)),
                            NotificationOptions.ofExecutor(delivery))
                    .exceptionally(failure -> {
                        LOG.warnf("The %s of '%s' was not recorded: %s", kind.code(), user, failure);
                        return null;
                    });
        }
    }

    @PreDestroy
    void close() {
        delivery.shutdown();
    }

    private boolean isDue(Subject subject) {
        return switch (subject.kind()) {
            // A program logs in with each request.
            case LOGIN -> subject.way() == Way.FORM || subject.way() == Way.OIDC || count(subject) == 1;
            case LOGIN_FAILED, SIGNING_FAILED -> count(subject) <= FAILURES_AN_HOUR;
            case LOGOUT -> true;
        };
    }

    private int count(Subject subject) {
        // Unlike computeIfAbsent, putIfAbsent does not start the entry's hour again.
        AtomicInteger earlier = thisHour.asMap().putIfAbsent(subject, new AtomicInteger(1));
        return earlier == null ? 1 : earlier.incrementAndGet();
    }
}
