package io.eluate.web;

import com.google.common.base.Strings;
import io.eluate.json.Coded;
import io.eluate.wording.Language;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import java.util.stream.Stream;

/** The language of a page: the one asked for, or the one remembered, or the browser's. */
public final class PageLanguage {
    /** Also the name of the cookie. */
    public static final String PARAMETER = "lang";

    private static final int YEAR_SECONDS = 365 * 24 * 3600;

    private PageLanguage() {}

    public static Language of(UriInfo uri, HttpHeaders headers, Language usual) {
        Cookie remembered = headers.getCookies().get(PARAMETER);
        String accepted = Strings.nullToEmpty(headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
        return Stream.of(
                        uri.getQueryParameters().getFirst(PARAMETER),
                        remembered == null ? null : remembered.getValue(),
                        accepted.startsWith("ru") ? "ru" : null)
                .filter(Objects::nonNull)
                .flatMap(code -> Coded.parse(Language.class, code).stream())
                .findFirst()
                .orElse(usual);
    }

    public static NewCookie cookie(Language language) {
        return new NewCookie.Builder(PARAMETER)
                .value(language.code())
                .path("/")
                .maxAge(YEAR_SECONDS)
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }
}
