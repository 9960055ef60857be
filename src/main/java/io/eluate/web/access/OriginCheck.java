package io.eluate.web.access;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells Eluate's own pages from other sites' by what a browser says of a request. */
record OriginCheck(AccessSetup settings) {
    private static final Pattern AUTHORITY = Pattern.compile("[a-z0-9._:\\[\\]-]+");
    private static final Pattern ORIGIN = Pattern.compile("(https?)://(.+)");
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> OWN_FETCHES = Set.of("same-origin", "none");

    /** Why the request is refused, if it is. */
    Optional<String> objection(String method, String host, @Nullable String origin, @Nullable String fetchSite) {
        Optional<HostAndPort> addressed = authority(host).filter(this::answersTo);
        if (addressed.isEmpty()) {
            return Optional.of(
                    "Eluate does not answer to this Host. If the name is its own, add it to" + " eluate.access.hosts.");
        }
        if (origin != null && !isOwn(origin, addressed.get())) {
            return Optional.of("The Origin is not Eluate's own: a page from elsewhere may not use it.");
        }
        if (isFromElsewhere(fetchSite) && !SAFE_METHODS.contains(method)) {
            return Optional.of("Sec-Fetch-Site shows a page from elsewhere, which may not send to Eluate.");
        }
        return Optional.empty();
    }

    static boolean isFromElsewhere(@Nullable String fetchSite) {
        return fetchSite != null && !OWN_FETCHES.contains(fetchSite);
    }

    static Optional<HostAndPort> authority(String text) {
        try {
            return Optional.of(text.toLowerCase(Locale.ROOT))
                    .filter(AUTHORITY.asMatchPredicate())
                    .map(HostAndPort::fromString);
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** A foreign name may have been pointed at this machine by its owner (DNS rebinding). */
    private boolean answersTo(HostAndPort addressed) {
        String name = addressed.getHost();
        if (AccessSetup.isLoopback(name)
                || settings.hosts().stream().anyMatch(listed -> listed.getHost().equals(name))) {
            return true;
        }
        // On a network a login is required, and a browser sends none under a foreign name. Probes come by address.
        return !settings.loopback() && (settings.hosts().isEmpty() || InetAddresses.isInetAddress(name));
    }

    private boolean isOwn(String origin, HostAndPort addressed) {
        Matcher parts = ORIGIN.matcher(origin);
        if (!parts.matches()) {
            return false;
        }
        int usualPort = parts.group(1).equals("https") ? 443 : 80;
        // A proxy may have replaced the Host with Eluate's own address.
        Stream<HostAndPort> own = Stream.concat(Stream.of(addressed), settings.hosts().stream());
        return authority(parts.group(2))
                .map(page -> page.withDefaultPort(usualPort))
                .filter(page ->
                        own.anyMatch(site -> site.withDefaultPort(usualPort).equals(page)))
                .isPresent();
    }
}
