package io.eluate.web.access;

import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** The settings of quarkus-oidc that follow from the laboratory's own. They must be in place before Quarkus starts. */
public final class OidcDefaults {
    private OidcDefaults() {}

    /** Leaves out what the laboratory has set itself. */
    public static Map<String, String> of(AccessSetup setup, AccessSettings access, Config config) {
        var defaults = new HashMap<String, String>();
        if (setup.oidc()) {
            // By itself, Quarkus looks for Keycloak's roles only in a token with no groups.
            String clientRoles = config.getOptionalValue(AccessSetup.CLIENT_ID, String.class)
                    .map(client -> ",resource_access/\"" + client + "\"/roles")
                    .orElse("");
            defaults.put("quarkus.oidc.roles.role-claim-path", "groups,realm_access/roles" + clientRoles);
        }
        if (setup.providerLogin()) {
            defaults.put(AccessSetup.APPLICATION_TYPE, "hybrid");
            // Keycloak puts no roles in an ID token.
            defaults.put("quarkus.oidc.roles.source", "accesstoken");
            defaults.put("quarkus.oidc.authentication.pkce-required", "true");
            defaults.put("quarkus.oidc.authentication.restore-path-after-redirect", "true");
            // A session outlives its first tokens, and its cookie lasts until it has been idle.
            defaults.put("quarkus.oidc.token.refresh-expired", "true");
            defaults.put(
                    "quarkus.oidc.authentication.session-age-extension",
                    access.idleTimeout().toString());
        }
        defaults.keySet().removeIf(name -> Settings.isGiven(config, name));
        defaults.put(AccessSetup.OIDC_SWITCH, Boolean.toString(setup.oidc()));
        return defaults;
    }
}
