package io.eluate.web.access;

import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Why a login failed, where that is not simply a wrong password or token. It is noted on the request for its answer. */
sealed interface LoginFailure {
    /** Too many wrong passwords have come before. */
    record Paused(Duration remaining) implements LoginFailure {}

    /** The provider does not answer. */
    record Unavailable() implements LoginFailure {}

    /** A browser came back from the provider with no login that Eluate accepts. */
    record Incomplete() implements LoginFailure {}

    default void noteOn(RoutingContext exchange) {
        exchange.put(LoginFailure.class.getName(), this);
    }

    static @Nullable LoginFailure notedOn(RoutingContext exchange) {
        return exchange.get(LoginFailure.class.getName());
    }
}
