package io.eluate.web.console;

import static java.util.Objects.requireNonNull;

import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import io.eluate.fact.Problem;
import io.eluate.fact.Published;
import io.eluate.json.Coded;
import io.eluate.method.Definition;
import io.eluate.review.RefusedException;
import io.eluate.store.repository.Definitions;
import io.eluate.web.Actors;
import io.eluate.web.PageLanguage;
import io.eluate.web.access.Caller;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One request for a page: who asks, in which language, and for what. */
@RequestScoped
public class PageRequest {
    private static final String LANG = PageLanguage.PARAMETER;

    /**
     * What every page has around it.
     *
     * @param path of the page, which says which tab is lit
     * @param self its address, which it polls to stay up to date
     * @param notice what the last form did
     * @param failure why the last form has to be sent again
     */
    public record Frame(
            String path,
            String self,
            String analyst,
            boolean mayChange,
            boolean mayReview,
            @Nullable String notice,
            @Nullable String failure) {
        public List<String> tabs() {
            return List.of(
                    "results", "reports", "alerts", "charts", "performance", "calibrations", "rejections", "audit");
        }

        public boolean under(String tab) {
            return path.startsWith("/" + tab);
        }

        public String inLanguage(String code) {
            return self + (self.contains("?") ? "&" : "?") + LANG + "=" + code;
        }
    }

    private final UriInfo uri;
    private final Caller caller;
    private final Definitions definitions;
    private final Phrases words;

    PageRequest(UriInfo uri, HttpHeaders headers, Caller caller, Definitions definitions, Language usual) {
        this.uri = uri;
        this.caller = caller;
        this.definitions = definitions;
        this.words = new Phrases(PageLanguage.of(uri, headers, usual), "console");
    }

    Phrases words() {
        return words;
    }

    String analyst() {
        return caller.name();
    }

    Actor actor() {
        return Actors.of(caller, Via.CONSOLE);
    }

    MethodWording glossary(Definition definition) {
        return new MethodWording(words, definition);
    }

    /** Of the definition that the fact was made with. */
    MethodWording glossary(Published<?> fact) {
        return glossary(definitions.of(requireNonNull(fact.heading().definition())));
    }

    Form query() {
        return Form.of(uri.getQueryParameters());
    }

    Response show(TemplateInstance page) {
        return show(Response.Status.OK, page);
    }

    Response show(Response.Status status, TemplateInstance page) {
        return show(status.getStatusCode(), page, null);
    }

    /** A form again, whose run the broker may or may not have. */
    Response unconfirmed(TemplateInstance form) {
        return refuse(Response.Status.SERVICE_UNAVAILABLE.getStatusCode(), form, words.say("enter.unconfirmed"));
    }

    /** A form again, with why it changed nothing. */
    Response refuse(int status, TemplateInstance form, String why) {
        return show(status, form, why);
    }

    Response refuse(RefusedException refused, TemplateInstance form) {
        return refuse(refused.refusal().status(), form, refused.message(words.language()));
    }

    private Response show(int status, TemplateInstance page, @Nullable String failure) {
        Form query = query();
        String notice = Coded.parse(FormNotice.class, query.value(FormNotice.KEY))
                .map(words::of)
                .orElse(null);
        String self = Links.to(uri.getRequestUri().getRawPath(), query.without(LANG, FormNotice.KEY));
        var frame =
                new Frame(uri.getPath(), self, caller.name(), caller.mayChange(), caller.mayReview(), notice, failure);
        var response = Response.status(status)
                .type("text/html; charset=UTF-8")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .entity(Quantities.inPage(
                        page.data("w", words).data("frame", frame).render()));
        if (query.has(LANG)) {
            response.cookie(PageLanguage.cookie(words.language()));
        }
        return response.build();
    }

    /** Checked here and not by the route, so that a mistyped address gets a page too. */
    String factId(String typed) {
        if (!isFactId(typed)) {
            throw notFound();
        }
        return typed;
    }

    static boolean isFactId(String typed) {
        return typed.matches("[0-9a-f]+");
    }

    /** What is wrong with one field of a form. */
    List<Problem> problem(String field, String phrase) {
        return List.of(new Problem(field, words.say(phrase)));
    }

    WebApplicationException notFound() {
        return trouble(Response.Status.NOT_FOUND, words.say("not-found"));
    }

    WebApplicationException badRequest(String field) {
        return trouble(Response.Status.BAD_REQUEST, words.fill("bad-parameter", field));
    }

    WebApplicationException trouble(Response.Status status, String message) {
        return new WebApplicationException(show(status, new Trouble(message)));
    }

    /** A parameter that may be left empty, but not misspelt. */
    <T> @Nullable T parameter(String name, Function<String, Optional<T>> parser) {
        String text = query().value(name);
        return text.isEmpty() ? null : parser.apply(text).orElseThrow(() -> badRequest(name));
    }

    @CheckedTemplate(basePath = "console")
    record Trouble(String message) implements TemplateInstance {}
}
