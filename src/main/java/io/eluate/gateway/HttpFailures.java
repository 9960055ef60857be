package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.net.URI;
import java.security.cert.CertificateException;
import java.util.Optional;

/** Says why a call to the service failed, and what mends it. */
public final class HttpFailures {
    private HttpFailures() {}

    /** Present if the service's certificate was refused, which no wait would mend. */
    public static Optional<String> refusedCertificate(URI address, IOException failure) {
        if (Throwables.getCausalChain(failure).stream().noneMatch(CertificateException.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.of(
                "the certificate of %s is not trusted: %s. It must be in date and name this host, and --ca-file names its issuer"
                        .formatted(address, Throwables.getRootCause(failure).getMessage()));
    }

    /** Of a call that got no answer. */
    public static String cause(URI address, IOException failure) {
        String said = requireNonNullElse(failure.getMessage(), "no connection");
        // The JDK has no types for a port that speaks the other protocol.
        if (said.contains("plaintext connection")) {
            return "it does not speak HTTPS on this port";
        }
        if (said.contains("received no bytes") && address.getScheme().equals("http")) {
            return "it closes the connection. If it speaks HTTPS, --url must start with https://";
        }
        return said;
    }

    /** For the status 401, to a request with this Authorization header. */
    public static String refusedLogin(URI address, Optional<String> authorization) {
        return address
                + authorization
                        .map(sent -> sent.startsWith("Bearer ")
                                ? " refuses the token. It may have expired; Eluate's log says why"
                                : " refuses the name or the password of --user")
                        .orElse(" wants a valid login: give --user with its password, or a token");
    }
}
