package io.eluate.web.console;

import io.eluate.web.access.Signing;
import org.jspecify.annotations.Nullable;

/**
 * What a form that releases reports asks of its reviewer.
 *
 * @param freshLogin where to log in again, if that has to come first
 */
public record SigningView(boolean asksPassword, @Nullable String freshLogin) {
    static SigningView of(Signing signing, String page) {
        return new SigningView(signing.asksPassword(), signing.needsFreshLogin() ? signing.freshLoginLink(page) : null);
    }
}
