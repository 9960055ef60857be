package io.eluate.web.access;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.UnresolvableKeyException;

/** Logs why a token was refused. It never repeats the message of a failed verification, which can quote the token. */
@Singleton
final class RefusedTokens {
    private static final Logger LOG = Logger.getLogger(RefusedTokens.class);
    private static final Pattern OAUTH_ERROR = Pattern.compile("\"error\"\\s*:\\s*\"([a-z_]{1,40})\"");

    /** Each is logged once a minute. */
    private final Cache<String, Boolean> logged = CacheBuilder.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumSize(1000)
            .build();

    private final LoginEvents events;

    RefusedTokens(LoginEvents events) {
        this.events = events;
    }

    void failed(Throwable failure, Way way, RoutingContext exchange) {
        boolean refused = failure instanceof AuthenticationFailedException
                || failure instanceof AuthenticationCompletionException;
        if (!refused) {
            new LoginFailure.Unavailable().noteOn(exchange);
            log("A login could not be verified: " + kind(failure));
            return;
        }
        if (way == Way.OIDC) {
            new LoginFailure.Incomplete().noteOn(exchange);
        }
        events.fire(Kind.LOGIN_FAILED, "", way, exchange);
        log((way == Way.OIDC ? "A login at the provider was refused: " : "A token was refused: ") + reason(failure));
    }

    void hasNoRole(VerifiedLogin login, Set<String> roles) {
        log("The token of %s was refused: it has no role of Eluate's, only %s. See quarkus.oidc.roles.role-claim-path"
                .formatted(login.name(), roles.stream().sorted().toList()));
    }

    private void log(String message) {
        if (logged.asMap().putIfAbsent(message, true) == null) {
            LOG.warn(message.replaceAll("\\p{Cntrl}", " "));
        }
    }

    private static String reason(Throwable failure) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause instanceof InvalidJwtException invalid) {
                return reason(invalid);
            }
            if (cause instanceof IdentityAugmentor.NamelessTokenException) {
                return "it names nobody, not even in sub";
            }
            var answer = OAUTH_ERROR.matcher(Strings.nullToEmpty(cause.getMessage()));
            if (cause instanceof OIDCException && answer.find()) {
                return "the provider answered " + answer.group(1)
                        + ". Check quarkus.oidc.client-id and quarkus.oidc.credentials.secret";
            }
        }
        return "it is malformed, or the provider did not confirm it (" + kind(failure) + ")";
    }

    private static String reason(InvalidJwtException invalid) {
        if (invalid.hasErrorCode(ErrorCodes.SIGNATURE_INVALID)) {
            return "its signature is wrong";
        }
        if (invalid.getCause() instanceof UnresolvableKeyException) {
            return "its signature is by a key that the provider does not have";
        }
        if (invalid.hasExpired()) {
            return "it has expired";
        }
        if (invalid.hasErrorCode(ErrorCodes.ISSUER_INVALID) || invalid.hasErrorCode(ErrorCodes.ISSUER_MISSING)) {
            return "its issuer is %s. See quarkus.oidc.auth-server-url and quarkus.oidc.token.issuer"
                    .formatted(claim(invalid, "iss"));
        }
        if (invalid.hasErrorCode(ErrorCodes.AUDIENCE_INVALID) || invalid.hasErrorCode(ErrorCodes.AUDIENCE_MISSING)) {
            return "its audience is %s, and quarkus.oidc.token.audience asks for another. Keycloak needs an Audience mapper"
                    .formatted(claim(invalid, "aud"));
        }
        if (invalid.hasErrorCode(ErrorCodes.NOT_YET_VALID)) {
            return "it is not valid yet. Compare the clocks";
        }
        return "it is malformed, is signed in a way that is not accepted, or lacks a required claim";
    }

    /** Claims are judged only after the signature, so this is the provider's own text. */
    private static Object claim(InvalidJwtException invalid, String name) {
        return requireNonNullElse(invalid.getJwtContext().getJwtClaims().getClaimValue(name), "missing");
    }

    private static String kind(Throwable failure) {
        return Throwables.getRootCause(failure).getClass().getSimpleName();
    }
}
