package io.eluate.web.access;

import com.google.common.base.CharMatcher;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The one rule for every route, so that a route added later is closed until it is listed here. */
final class AccessPolicy {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Pattern HEALTH = Pattern.compile("/q/health(/(live|ready|started|group/kafka))?/?");
    private static final Set<Role> READERS = Set.of(Role.VIEWER, Role.ANALYST);
    private static final Map<String, Set<Role>> LISTED = Map.of(
            "POST /api/v1/runs",
            Set.of(Role.GATEWAY, Role.ANALYST),
            "POST /api/v1/comparisons",
            READERS,
            "POST /api/v1/recomputations/preview",
            Set.of(Role.ANALYST),
            "POST /api/v1/recomputations/apply",
            Set.of(Role.ANALYST));

    private AccessPolicy() {}

    static boolean isSafe(String method) {
        return SAFE_METHODS.contains(method);
    }

    static boolean isOpen(String method, String path) {
        return isSafe(method) && HEALTH.matcher(path).matches();
    }

    /** Any one of them is enough. */
    static Set<Role> rolesFor(String method, String path) {
        String route = method + " " + CharMatcher.is('/').trimTrailingFrom(path);
        return isSafe(method) ? READERS : LISTED.getOrDefault(route, Set.of(Role.ANALYST));
    }
}
