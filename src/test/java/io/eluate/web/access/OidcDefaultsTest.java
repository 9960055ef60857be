package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OidcDefaultsTest {
    private static final String URL = "quarkus.oidc.auth-server-url";
    private static final String PROVIDER = "https://login.example";
    private static final String ROLES = "quarkus.oidc.roles.role-claim-path";

    @Test
    void aBrowserLogsInOnlyAtAProviderThatKnowsTheClient() {
        assertThat(defaults(Map.of(URL, PROVIDER, AccessSetup.CLIENT_ID, "eluate")))
                .containsEntry(AccessSetup.APPLICATION_TYPE, "hybrid");
        assertThat(List.of(
                        Map.of(URL, PROVIDER, "quarkus.oidc.token.audience", "eluate"),
                        Map.of("quarkus.oidc.public-key", "key", AccessSetup.CLIENT_ID, "eluate"),
                        Map.of(
                                URL,
                                PROVIDER,
                                AccessSetup.CLIENT_ID,
                                "eluate",
                                AccessSetup.APPLICATION_TYPE,
                                "service")))
                .allSatisfy(given -> assertThat(defaults(given)).containsOnlyKeys(AccessSetup.OIDC_SWITCH, ROLES));
    }

    @Test
    void aLaboratorysOwnSettingPrevails() {
        assertThat(defaults(Map.of(URL, PROVIDER, ROLES, "roles"))).doesNotContainKey(ROLES);
    }

    @Test
    void refusesSessionsThatWouldEndAtOnce() {
        assertThatThrownBy(() -> defaults(Map.of("eluate.access.idle-timeout", "0")))
                .hasMessageStartingWith("eluate.access.idle-timeout must be at least a second");
    }

    private static Map<String, String> defaults(Map<String, String> given) {
        var settings = new Settings(given);
        AccessSettings access = settings.get(AccessSettings.class);
        return OidcDefaults.of(AccessSetup.of(access, settings.byName()), access, settings.byName());
    }
}
