package io.eluate.cli;

import com.google.common.net.HostAndPort;
import io.eluate.embedded.Ports;
import io.eluate.embedded.StartupException;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.HttpServer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/** Where the service listens, for HTTP and for HTTPS. */
final class HttpListeners {
    private static final String PORT = "quarkus.http.port";

    private final String host;

    private HttpListeners(String host) {
        this.host = host;
    }

    /** Checks the port and the certificate's files before any server starts. */
    static HttpListeners claim(Config settings, ServiceFlags flags) {
        String host = settings.getValue("quarkus.http.host", String.class);
        for (String setting : List.of("quarkus.http.ssl.certificate.files", "quarkus.http.ssl.certificate.key-files")) {
            for (String file : settings.getOptionalValues(setting, String.class).orElse(List.of())) {
                if (!Files.isReadable(Path.of(file))) {
                    throw new StartupException(setting + ": " + file + " is missing, or Eluate may not read it");
                }
            }
        }
        boolean httpsOnly = settings.getOptionalValue("quarkus.http.insecure-requests", String.class)
                .filter("disabled"::equalsIgnoreCase)
                .isPresent();
        if (!httpsOnly) {
            int wanted = flags.httpPort().orElseGet(() -> settings.getValue(PORT, Integer.class));
            System.setProperty(PORT, Integer.toString(Ports.available("HTTP (--http-port)", host, wanted)));
        }
        return new HttpListeners(host.equals("0.0.0.0") ? Ports.LOOPBACK : host);
    }

    /** Once Quarkus is up. HTTPS comes first. */
    List<URI> addresses() {
        HttpServer server = Arc.requireContainer().select(HttpServer.class).get();
        return Stream.concat(address("https", server.getSecurePort()), address("http", server.getPort()))
                .toList();
    }

    private Stream<URI> address(String scheme, int port) {
        return port > 0 ? Stream.of(URI.create(scheme + "://" + HostAndPort.fromParts(host, port))) : Stream.empty();
    }
}
