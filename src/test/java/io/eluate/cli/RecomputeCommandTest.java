package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a stand-in for the service. WebIT runs the command against the real one. */
class RecomputeCommandTest {
    private final List<String> logins = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | application/problem+json | {"detail": "Log in."}        | wants a valid login
            403 | application/problem+json | {"detail": "It needs a role."} | eluate recompute: It needs a role.
            200 | text/html                | <p>                          | answers 200: is --url the address of Eluate?
            200 | application/json         | [                            | answers with what cannot be read
            302 | text/html                | <p>                          | answers 302
            """)
    void saysWhyThereIsNoPreview(int status, String type, String body, String said) {
        answer(status, type, body);

        Recomputed done = recompute();

        assertThat(done.status()).isOne();
        assertThat(done.out()).isEmpty();
        assertThat(done.err()).contains(said).hasLineCount(1);
    }

    @Test
    void sendsItsLogin(@TempDir Path folder) throws IOException {
        answer(401, "text/plain", "no");
        String secret = Files.writeString(folder.resolve("secret"), "word\n").toString();

        assertThat(recompute("--user", "ann", "--password-file", secret).status())
                .isOne();
        assertThat(recompute("--token-file", secret).status()).isOne();

        assertThat(logins).containsExactly("Basic YW5uOndvcmQ=", "Bearer word");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --apply=0a          | Give --apply and --reason together
            --reason=why        | Give --apply and --reason together
            --user=ann          | --user needs its password in ELUATE_PASSWORD
            --password-file=any | give either --user with its password, or a token
            """)
    void aMistakeSendsNothing(String argument, String said) {
        answer(401, "text/plain", "no");

        Recomputed done = recompute(argument);

        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains(said);
        assertThat(logins).isEmpty();
    }

    private void answer(int status, String type, String body) {
        server.createContext("/", exchange -> {
            logins.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            exchange.getResponseHeaders().add("Content-Type", type);
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        });
    }

    private Recomputed recompute(String... more) {
        var arguments = new ArrayList<>(List.of(
                "--instrument=hplc-1",
                "--method=any",
                "--url=http://127.0.0.1:" + server.getAddress().getPort()));
        arguments.addAll(List.of(more));
        return Recomputed.with(arguments.toArray(String[]::new));
    }
}
