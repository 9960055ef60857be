package io.eluate.web.access;

import io.eluate.json.Coded;

/** What the login page says of how the browser came to it. */
enum LoginNotice implements Coded {
    WRONG,
    PAUSED,
    ENDED,
    LOGGED_OUT,
    NO_ROLE,
    PROVIDER_FAILED;

    boolean isFailure() {
        return this != ENDED && this != LOGGED_OUT;
    }
}
