package io.eluate.gateway;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Posts to a service's {@code /api/v1/runs}. */
public final class HttpDestination implements Destination {
    private final HttpClient client;
    private final URI runs;
    private final Supplier<Optional<String>> authorization;

    /** Asks for the authorization before each run, since a token may have been renewed. */
    public HttpDestination(HttpClient client, URI service, Supplier<Optional<String>> authorization) {
        this.client = client;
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
        Optional<String> login = authorization.get();
        login.ifPresent(value -> request.header("Authorization", value));
        int status;
        try {
            status = client.send(request.build(), HttpResponse.BodyHandlers.discarding())
                    .statusCode();
        } catch (IOException e) {
            Optional<String> untrusted = HttpFailures.refusedCertificate(runs, e);
            if (untrusted.isPresent()) {
                throw new SendingStoppedException(untrusted.get());
            }
            throw new IOException(HttpFailures.cause(runs, e), e);
        }
        if (status >= 500 || status == 408 || status == 429) {
            throw new IOException("it answers " + status);
        }
        switch (status) {
            case 202 -> {}
            case 400, 413 ->
                throw new UnusableInputException(
                        "makes a run of %d bytes, to which %s answers %d".formatted(run.length, runs, status));
            case 301, 308 ->
                throw new SendingStoppedException(runs + " answers " + status
                        + ", and no redirect is followed: should --url start with https://?");
            case 401 -> throw new SendingStoppedException(HttpFailures.refusedLogin(runs, login));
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
