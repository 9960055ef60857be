package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Posts to a service's {@code /api/v1/runs}. It follows no redirect, which would take the login elsewhere. */
public final class HttpDestination implements Destination {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final URI runs;
    private final Supplier<Optional<String>> authorization;

    /** Asks for the authorization before each run, since a token may have been renewed. */
    public HttpDestination(URI service, Supplier<Optional<String>> authorization) {
        this.runs = URI.create(service.toString().replaceFirst("(/api/v1/runs)?/*$", "") + "/api/v1/runs");
        this.authorization = authorization;
    }

    @Override
    public String address() {
        return runs.toString();
    }

    @Override
    public void send(byte[] run) throws IOException, UnusableInputException, InterruptedException {
        var request = HttpRequest.newBuilder(runs)
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(run));
        authorization.get().ifPresent(value -> request.header("Authorization", value));
        int status;
        try {
            status = client.send(request.build(), HttpResponse.BodyHandlers.discarding())
                    .statusCode();
        } catch (IOException e) {
            if (Throwables.getCausalChain(e).stream().anyMatch(CertificateException.class::isInstance)) {
                throw new SendingStoppedException("the certificate of " + runs + " is not trusted: "
                        + Throwables.getRootCause(e).getMessage());
            }
            throw new IOException(requireNonNullElse(e.getMessage(), "no connection"), e);
        }
        if (status >= 500 || status == 408 || status == 429) {
            throw new IOException("it answers " + status);
        }
        switch (status) {
            case 202 -> {}
            case 400, 413 ->
                throw new UnusableInputException(
                        "makes a run of %d bytes, to which %s answers %d".formatted(run.length, runs, status));
            case 401 ->
                throw new SendingStoppedException(
                        runs + " wants a valid login: give --user with its password, or a token");
            case 403 ->
                throw new SendingStoppedException(
                        runs
                                + " refuses the gateway: its login needs the role gateway, and the host's name must be in eluate.access.hosts");
            default ->
                throw new SendingStoppedException(
                        runs + " answers " + status + ", not 202: is --url the address of Eluate?");
        }
    }
}
