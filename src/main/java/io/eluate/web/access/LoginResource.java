package io.eluate.web.access;

import com.google.common.base.Strings;
import io.eluate.json.Coded;
import io.eluate.web.PageLanguage;
import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The login page, the way to the provider and back, and logout. {@link FormLogin} takes the posted form. */
@Path("/")
public class LoginResource {
    /**
     * @param action where the form goes, if there is a users file
     * @param provider the link to the provider, if a browser can log in there
     * @param self the page's own address
     */
    @CheckedTemplate(basePath = "access")
    record LoginPage(
            Phrases w,
            @Nullable String action,
            @Nullable String provider,
            String self,
            @Nullable String notice,
            boolean failed,
            boolean offersLogout)
            implements TemplateInstance {}

    private final AccessSetup setup;
    private final Sessions sessions;
    private final LoginEvents events;
    private final SecurityIdentity identity;
    private final Language usual;

    LoginResource(AccessSetup setup, Sessions sessions, LoginEvents events, SecurityIdentity identity, Language usual) {
        this.setup = setup;
        this.sessions = sessions;
        this.events = events;
        this.identity = identity;
        this.usual = usual;
    }

    @GET
    @Path(LoginLinks.PAGE)
    @PermitAll
    public Response page(
            @QueryParam(LoginLinks.RETURN) @Nullable String returnTo,
            @QueryParam(LoginLinks.NOTICE) @Nullable String code,
            UriInfo uri,
            HttpHeaders headers) {
        if (!setup.hasLoginPage()) {
            return seeOther(LoginLinks.local(returnTo));
        }
        LoginNotice notice =
                Coded.parse(LoginNotice.class, Strings.nullToEmpty(code)).orElse(null);
        return show(returnTo, notice, uri, headers).build();
    }

    /** Reached only with a login: without one, {@link LoginMechanism} sends the browser to the provider. */
    @GET
    @Path(LoginLinks.PROVIDER)
    @Authenticated
    public Response backFromProvider(@QueryParam(LoginLinks.RETURN) @Nullable String returnTo) {
        return seeOther(LoginLinks.local(returnTo));
    }

    /** Quarkus sends only a browser with no session to the provider, so this one ends. */
    @GET
    @Path(LoginLinks.FRESH)
    @Authenticated
    public Response fresh(@QueryParam(LoginLinks.RETURN) @Nullable String returnTo, RoutingContext exchange) {
        boolean byProvider = VerifiedLogin.of(identity)
                .filter(login -> login.way() == Way.OIDC)
                .isPresent();
        if (!byProvider || OriginCheck.isFromElsewhere(exchange.request().getHeader("Sec-Fetch-Site"))) {
            return seeOther(LoginLinks.local(returnTo));
        }
        endSession(exchange);
        return seeOther(LoginLinks.to(LoginLinks.PROVIDER, returnTo) + "&" + LoginLinks.AGAIN + "=true");
    }

    @POST
    @Path(LoginLinks.LOGOUT)
    @Authenticated
    public Response logout(RoutingContext exchange, UriInfo uri, HttpHeaders headers) {
        Optional<VerifiedLogin> login = VerifiedLogin.of(identity).filter(VerifiedLogin::hasSession);
        if (login.isEmpty()) {
            return seeOther("/");
        }
        endSession(exchange);
        events.fire(Kind.LOGOUT, login.get().name(), login.get().way(), exchange);
        // The content security policy lets no form be redirected to another site, so a page moves on by itself.
        return providerLogout(uri, headers)
                .map(address -> show(null, LoginNotice.LOGGED_OUT, uri, headers)
                        .header("Refresh", "0; url=" + address)
                        .build())
                .orElseGet(() -> seeOther(LoginLinks.page(null, LoginNotice.LOGGED_OUT)));
    }

    private void endSession(RoutingContext exchange) {
        sessions.current(exchange).ifPresent(sessions::end);
        Stream.of(SessionCookie.values()).forEach(cookie -> cookie.remove(exchange));
    }

    /** Not quarkus.oidc.logout.path, which acts on a GET too, and stops the start if the provider has no logout. */
    private Optional<URI> providerLogout(UriInfo uri, HttpHeaders headers) {
        IdTokenCredential token = identity.getCredential(IdTokenCredential.class);
        OidcConfigurationMetadata provider = identity.getAttribute(OidcUtils.CONFIG_METADATA_ATTRIBUTE);
        if (token == null || provider == null || provider.getEndSessionUri() == null) {
            return Optional.empty();
        }
        URI own = Optional.ofNullable(headers.getHeaderString("Origin"))
                .map(URI::create)
                .orElseGet(uri::getBaseUri);
        return Optional.of(UriBuilder.fromUri(provider.getEndSessionUri())
                .queryParam("id_token_hint", token.getToken())
                .queryParam("post_logout_redirect_uri", "{back}")
                .build(own.resolve(LoginLinks.PAGE)));
    }

    private Response.ResponseBuilder show(
            @Nullable String returnTo, @Nullable LoginNotice notice, UriInfo uri, HttpHeaders headers) {
        var words = new Phrases(PageLanguage.of(uri, headers, usual), "login");
        var page = new LoginPage(
                words,
                setup.users().isPresent() ? LoginLinks.to(LoginLinks.PAGE, returnTo) : null,
                setup.providerLogin() ? LoginLinks.to(LoginLinks.PROVIDER, returnTo) : null,
                LoginLinks.page(returnTo, notice),
                notice == null ? null : words.of(notice),
                notice != null && notice.isFailure(),
                notice == LoginNotice.NO_ROLE);
        var response =
                Response.ok(page.render(), "text/html; charset=UTF-8").header(HttpHeaders.CACHE_CONTROL, "no-store");
        if (uri.getQueryParameters().containsKey(PageLanguage.PARAMETER)) {
            response.cookie(PageLanguage.cookie(words.language()));
        }
        return response;
    }

    /** As text, since a URI would be made absolute with an address that a proxy may hide. */
    private static Response seeOther(String path) {
        return Response.status(Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }
}
