package io.eluate.web;

import io.eluate.review.RefusedException;
import io.eluate.review.RefusedException.Refusal;
import io.eluate.web.access.Signing;
import org.jspecify.annotations.Nullable;

/** The proof of identity that a release takes. */
public final class Signatures {
    private Signatures() {}

    /** Throws a {@link RefusedException} unless the caller has given it. */
    public static void require(Signing signing, @Nullable String password) {
        Refusal refusal = switch (signing.confirm(password)) {
            case CONFIRMED -> null;
            case WRONG_PASSWORD -> Refusal.WRONG_PASSWORD;
            case LOGIN_NOT_FRESH -> Refusal.LOGIN_NOT_FRESH;
            case TOO_MANY_ATTEMPTS -> Refusal.TOO_MANY_ATTEMPTS;
        };
        if (refusal != null) {
            throw new RefusedException(refusal);
        }
    }
}
