package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OriginCheckTest {
    @ParameterizedTest
    @CsvSource({
        "true, GET, localhost:8080,,",
        "true, GET, 127.0.0.1:8080,, cross-site",
        "true, POST, [::1]:8080, http://[::1]:8080, same-origin",
        "true, POST, LOCALHOST, http://localhost,",
        "true, POST, lab.example, https://lab.example, same-origin",
        "true, POST, 127.0.0.1:8080, https://lab.example, same-origin",
        "false, GET, elsewhere.example:8080,,",
        "false, GET, localhost.elsewhere.example,,",
        "false, GET, 127.0.0.1.elsewhere.example,,",
        "false, GET, 192.0.2.1,,",
        "false, GET, '',,",
        "false, GET, localhost:port,,",
        "false, GET, localhost:8080, null,",
        "false, GET, localhost:8080, http://localhost:3000,",
        "false, GET, localhost:8080, http://elsewhere.example:8080,",
        "false, POST, lab.example, https://lab.example:8443,",
        "false, POST, localhost:8080,, cross-site",
        "false, DELETE, localhost:8080,, same-site"
    })
    void admitsOnlyItsOwnPages(boolean admitted, String method, String host, String origin, String fetchSite) {
        var sites = new OriginCheck(
                settings(Map.of("quarkus.http.host", "127.0.0.1", "eluate.access.hosts", "Lab.example")));
        assertThat(sites.objection(method, host, origin, fetchSite).isEmpty()).isEqualTo(admitted);
    }

    @ParameterizedTest
    @CsvSource({"'', eluate:8080, true", "lab.example, eluate:8080, false", "lab.example, 192.0.2.1:8080, true"})
    void onANetworkHoldsNamesToTheListIfThereIsOne(String listed, String host, boolean admitted) {
        var sites = new OriginCheck(settings(
                Map.of("quarkus.http.host", "0.0.0.0", "eluate.access.users", "users", "eluate.access.hosts", listed)));
        assertThat(sites.objection("GET", host, null, null).isEmpty()).isEqualTo(admitted);
        assertThat(sites.objection("GET", host, "http://elsewhere.example", null))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "lab.example"})
    void needsALoginOnAnyOtherAddress(String address) {
        var given = new HashMap<>(Map.of("quarkus.http.host", address));
        assertThatThrownBy(() -> settings(given)).hasMessageContaining("must log in");
        given.put("quarkus.oidc.auth-server-url", "https://login.example");
        assertThat(settings(given).oidc()).isTrue();
        given.put("quarkus.oidc.tenant-enabled", "false");
        assertThatThrownBy(() -> settings(given)).hasMessageContaining("must log in");
    }

    @Test
    void refusesAUrlForAName() {
        assertThatThrownBy(() ->
                        settings(Map.of("quarkus.http.host", "::1", "eluate.access.hosts", "https://lab.example")))
                .hasMessageStartingWith("eluate.access.hosts: 'https://lab.example' is not a name");
    }

    private static AccessSetup settings(Map<String, String> given) {
        var settings = new Settings(given);
        return AccessSetup.of(settings.get(AccessSettings.class), settings.byName());
    }
}
