package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import at.favre.lib.crypto.bcrypt.BCrypt;
import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import io.eluate.web.access.LoginEvent.Way;
import io.quarkus.oidc.runtime.OidcJwtCallerPrincipal;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Event;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;

/** The beans behind passwords and signing, wired with no Quarkus. Each role has a user of its name. */
final class AccessBeans implements AutoCloseable {
    static final String PASSWORD = "user-password-52d8";
    static final String ADDRESS = "192.0.2.7";

    final List<LoginEvent> fired = new ArrayList<>();
    final PasswordChecks passwords;
    final LoginEvents events;
    final RoutingContext exchange;
    private final AccessSettings settings;
    private final Users users;

    @SuppressWarnings({"unchecked", "FutureReturnValueIgnored"}) // a proxy knows no types
    AccessBeans(Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("users"),
                RouteTable.ROLES.stream().map(role -> line(role, role)).toList());
        settings = new Settings(Map.of(AccessSetup.USERS, file.toString())).get(AccessSettings.class);
        users = new Users(settings);
        passwords = new PasswordChecks(users);
        events = new LoginEvents(stub(Event.class, "fireAsync", arguments -> {
            fired.add((LoginEvent) arguments[0]);
            return CompletableFuture.completedFuture(arguments[0]);
        }));
        HttpServerRequest request =
                stub(HttpServerRequest.class, "remoteAddress", none -> SocketAddress.inetSocketAddress(1, ADDRESS));
        exchange = stub(RoutingContext.class, "request", none -> request);
    }

    /** Of the users file, with the cheapest hash that it takes. */
    static String line(String name, String role) {
        return String.join(":", name, BCrypt.withDefaults().hashToString(4, PASSWORD.toCharArray()), role);
    }

    static SecurityIdentity holderOf(String claims) throws InvalidJwtException {
        var principal = new OidcJwtCallerPrincipal(JwtClaims.parse(claims), new TokenCredential("", "bearer"));
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(principal)
                .addAttribute(VerifiedLogin.ATTRIBUTE, new VerifiedLogin("holder", Way.BEARER))
                .build();
    }

    Signing signing(SecurityIdentity identity) {
        return new Signing(identity, exchange, passwords, events, settings);
    }

    @Override
    public void close() {
        passwords.close();
        users.close();
    }

    private static <T> T stub(Class<T> type, String name, Function<Object[], Object> answer) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    assertThat(method.getName()).isEqualTo(name);
                    return answer.apply(arguments);
                }));
    }
}
