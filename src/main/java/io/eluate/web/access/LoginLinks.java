package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The addresses of logging in, each of which carries the page to return to. */
final class LoginLinks {
    static final String PAGE = "/login";
    /** Leads to the provider, and is where the provider sends the browser back to. */
    static final String PROVIDER = "/login/oidc";

    static final String FRESH = "/login/fresh";
    static final String LOGOUT = "/logout";

    static final String RETURN = "return";
    static final String NOTICE = "notice";
    static final String AGAIN = "again";

    /** A browser reads // and /\ as another site, and drops tabs and line ends first. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/|login|logout)[!-~&&[^\\\\]]{0,2000}");

    private LoginLinks() {}

    /** The path if it is a page of Eluate's, and otherwise the first page. */
    static String local(@Nullable String path) {
        return path != null && LOCAL.matcher(path).matches() ? path : "/";
    }

    static String to(String route, @Nullable String returnTo) {
        return route + "?" + RETURN + "=" + URLEncoder.encode(local(returnTo), UTF_8);
    }

    static String page(@Nullable String returnTo, @Nullable LoginNotice notice) {
        return to(PAGE, returnTo) + (notice == null ? "" : "&" + NOTICE + "=" + notice.code());
    }
}
