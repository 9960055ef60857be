package io.eluate.web.access;

import io.quarkus.oidc.AuthorizationCodeTokens;
import java.util.concurrent.atomic.AtomicReference;

/** What Eluate keeps of a browser's login. */
sealed interface Session {
    /** Has the password's hash, so that a new password ends the session. */
    record OfUser(String name, String hash) implements Session {}

    /** The tokens change at each refresh, which is not activity. */
    record OfProvider(AtomicReference<AuthorizationCodeTokens> tokens) implements Session {}
}
