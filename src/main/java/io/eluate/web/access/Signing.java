package io.eluate.web.access;

import com.google.common.base.Strings;
import io.eluate.settings.AccessSettings;
import io.eluate.web.access.LoginEvent.Kind;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes sure that whoever signs is the person who logged in, and not someone who found their browser open. */
@RequestScoped
public class Signing {
    public enum Confirmation {
        CONFIRMED,
        WRONG_PASSWORD,
        LOGIN_NOT_FRESH,
        TOO_MANY_ATTEMPTS
    }

    /** How far the provider's clock may be ahead. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private final SecurityIdentity identity;
    private final RoutingContext exchange;
    private final PasswordChecks passwords;
    private final LoginEvents events;
    private final Duration freshFor;

    Signing(
            SecurityIdentity identity,
            RoutingContext exchange,
            PasswordChecks passwords,
            LoginEvents events,
            AccessSettings settings) {
        this.identity = identity;
        this.exchange = exchange;
        this.passwords = passwords;
        this.events = events;
        this.freshFor = settings.freshLogin();
    }

    /** Blocks while a password is verified. Under OIDC, and with no login, the password is ignored. */
    public Confirmation confirm(@Nullable String password) {
        VerifiedLogin login = VerifiedLogin.of(identity).orElse(null);
        if (login == null) {
            return identity.isAnonymous() ? Confirmation.WRONG_PASSWORD : Confirmation.CONFIRMED;
        }
        Confirmation outcome;
        if (login.byPassword()) {
            outcome = verify(login.name(), Strings.nullToEmpty(password));
        } else {
            outcome = needsFreshLogin() ? Confirmation.LOGIN_NOT_FRESH : Confirmation.CONFIRMED;
        }
        if (outcome != Confirmation.CONFIRMED) {
            events.fire(Kind.SIGNING_FAILED, login.name(), login.way(), exchange);
        }
        return outcome;
    }

    /** True for a login from the users file. */
    public boolean asksPassword() {
        return VerifiedLogin.of(identity).filter(VerifiedLogin::byPassword).isPresent();
    }

    /** True under OIDC, unless the token shows that its holder gave the provider their credentials a moment ago. */
    public boolean needsFreshLogin() {
        Instant now = Instant.now();
        return VerifiedLogin.of(identity).filter(login -> !login.byPassword()).isPresent()
                && authenticatedAt()
                        .filter(at -> at.isAfter(now.minus(freshFor)) && at.isBefore(now.plus(CLOCK_SKEW)))
                        .isEmpty();
    }

    /**
     * Makes the provider ask for credentials again, and comes back to a local path. Offer it as a link: the content
     * security policy does not let the answer to a form lead to another site.
     */
    public String freshLoginLink(String returnTo) {
        return LoginLinks.to(LoginLinks.FRESH, returnTo);
    }

    private Confirmation verify(String name, String password) {
        PasswordCheck check = passwords
                .afresh(name, password, Requests.address(exchange))
                .await()
                .indefinitely();
        if (check instanceof PasswordCheck.Right) {
            return Confirmation.CONFIRMED;
        }
        return check instanceof PasswordCheck.Paused ? Confirmation.TOO_MANY_ATTEMPTS : Confirmation.WRONG_PASSWORD;
    }

    /** Never {@code iat}, which a refresh renews with nobody present. */
    private Optional<Instant> authenticatedAt() {
        return TokenClaims.seconds(identity, "auth_time").map(Instant::ofEpochSecond);
    }
}
