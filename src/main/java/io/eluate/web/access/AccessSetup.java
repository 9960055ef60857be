package io.eluate.web.access;

import com.google.common.base.CharMatcher;
import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/**
 * Where Eluate listens, and how callers log in.
 *
 * @param hosts the further names under which it is reached
 * @param providerLogin whether a browser can log in at the OIDC provider
 */
public record AccessSetup(
        boolean loopback, List<HostAndPort> hosts, Optional<Path> users, boolean oidc, boolean providerLogin) {
    public static final String USERS = "eluate.access.users";
    static final String OIDC_SWITCH = "quarkus.oidc.tenant-enabled";
    static final String CLIENT_ID = "quarkus.oidc.client-id";
    static final String APPLICATION_TYPE = "quarkus.oidc.application-type";
    private static final String HOSTS = "eluate.access.hosts";

    /**
     * Refuses settings that would open Eluate to a network with no login.
     *
     * @param config has Quarkus's own settings for HTTP and OIDC
     */
    public static AccessSetup of(AccessSettings access, Config config) {
        String address = config.getValue("quarkus.http.host", String.class);
        var settings = new AccessSetup(
                isLoopback(address),
                access.hosts().orElse(List.of()).stream().map(AccessSetup::host).toList(),
                access.users(),
                wantsOidc(config),
                wantsOidc(config) && wantsProviderLogin(config));
        if (!settings.loopback() && !settings.needsLogin()) {
            throw new AccessException("quarkus.http.host=" + address + " is not a loopback address, so callers must"
                    + " log in: set " + USERS + " (see eluate user --help) or quarkus.oidc.auth-server-url");
        }
        requirePositive("eluate.access.idle-timeout", access.idleTimeout());
        requirePositive("eluate.access.fresh-login", access.freshLogin());
        return settings;
    }

    boolean needsLogin() {
        return oidc || users.isPresent();
    }

    boolean hasLoginPage() {
        return providerLogin || users.isPresent();
    }

    /** Asks no name server: what a name resolves to can change. */
    static boolean isLoopback(String host) {
        String bare = CharMatcher.anyOf("[]").trimFrom(host);
        return bare.equalsIgnoreCase("localhost")
                || (InetAddresses.isInetAddress(bare)
                        && InetAddresses.forString(bare).isLoopbackAddress());
    }

    /** The switch is off among the built-in defaults, so only a laboratory's own "off" counts. */
    private static boolean wantsOidc(Config config) {
        boolean switchedOff = Settings.isGiven(config, OIDC_SWITCH) && !config.getValue(OIDC_SWITCH, Boolean.class);
        return !switchedOff
                && Stream.of("quarkus.oidc.auth-server-url", "quarkus.oidc.public-key")
                        .anyMatch(name ->
                                config.getOptionalValue(name, String.class).isPresent());
    }

    private static boolean wantsProviderLogin(Config config) {
        return Stream.of("quarkus.oidc.auth-server-url", CLIENT_ID)
                        .allMatch(name ->
                                config.getOptionalValue(name, String.class).isPresent())
                && !config.getOptionalValue(APPLICATION_TYPE, String.class)
                        .orElse("")
                        .equalsIgnoreCase("service");
    }

    private static void requirePositive(String setting, Duration value) {
        if (value.toSeconds() < 1) {
            throw new AccessException(setting + " must be at least a second, such as 90s or 30m");
        }
    }

    private static HostAndPort host(String entry) {
        return OriginCheck.authority(entry.strip())
                .orElseThrow(() -> new AccessException(
                        HOSTS + ": '" + entry + "' is not a name such as lab.example or lab.example:8443"));
    }
}
