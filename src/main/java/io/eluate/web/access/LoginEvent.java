package io.eluate.web.access;

import io.eluate.json.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Something that the audit trail records about a login. Observe it with {@code @ObservesAsync}.
 *
 * @param user is empty for a refused token, and for a name that is not in the users file, which may be a password
 * @param address of the caller
 */
public record LoginEvent(
        Kind kind, String user, Way way, @Nullable String address) {
    public enum Kind implements Coded {
        LOGIN,
        LOGIN_FAILED,
        LOGOUT,
        SIGNING_FAILED
    }

    public enum Way implements Coded {
        FORM,
        BASIC,
        OIDC,
        BEARER
    }
}
