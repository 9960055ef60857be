package io.eluate.web.console;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import io.eluate.fact.Acknowledgement;
import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.store.audit.Acknowledgements;
import io.eluate.store.repository.AcknowledgementRepository;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.store.repository.RunRepository;
import io.eluate.web.access.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An alert with the others of its cause, and the analyst's answer to them. */
@Path("/alerts/{id}")
public class AlertResource {
    /** The alerts of a cause that is no sample lie this near to each other. */
    private static final Duration NEAR = Duration.ofDays(7);

    /** It keeps the form small. Any further alerts of the cause are shown once these are answered. */
    private static final int MOST_ALERTS = 100;

    /** One answer, however many alerts it was given to. It is {@code outdated} if one of them has changed since. */
    public record AnswerView(Acknowledgement answer, boolean outdated) {}

    /** {@code run} is absent unless the alert's subject is one. */
    @CheckedTemplate(basePath = "console")
    record AlertPage(
            AlertView view, AlertGroup group, @Nullable String run, List<AnswerView> answers, boolean open)
            implements TemplateInstance {}

    private final PageRequest request;
    private final FactRepository facts;
    private final FactRevisionRepository history;
    private final RunRepository runs;
    private final AlertGroups groups;
    private final AcknowledgementRepository acknowledgements;
    private final Acknowledgements writer;
    private final Clock clock;

    AlertResource(
            PageRequest request,
            FactRepository facts,
            FactRevisionRepository history,
            RunRepository runs,
            AlertGroups groups,
            AcknowledgementRepository acknowledgements,
            Acknowledgements writer,
            Clock clock) {
        this.request = request;
        this.facts = facts;
        this.history = history;
        this.runs = runs;
        this.groups = groups;
        this.acknowledgements = acknowledgements;
        this.writer = writer;
        this.clock = clock;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response alert(@PathParam("id") String id) {
        Published<Alert> alert = latest(id);
        List<Published<Alert>> alerts = withItsCause(alert);
        ListMultimap<String, Acknowledgement> answers = acknowledgements.of(Lists.transform(alerts, Published::id));
        AlertGroup group = groups.of(alerts, it -> Acknowledgement.anyAnswers(answers.get(it.id()), it))
                .get(0);
        String subject = alert.content().subject();
        return request.show(new AlertPage(
                AlertView.of(alert, request),
                group,
                runs.ofRuns(alert.line(), List.of(subject)).revisions().isEmpty()
                        ? null
                        : Links.run(alert.line(), subject),
                views(alerts, answers),
                !alert.withdrawn() && !group.open().isEmpty()));
    }

    /**
     * The form names each revision that the analyst saw: this alert's in {@code revision}, and the others' in {@code also}. So an
     * alert that has appeared or changed since stays open.
     */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response acknowledge(@PathParam("id") String id, MultivaluedMap<String, String> fields) {
        Published<Alert> alert = latest(id);
        Form form = Form.of(fields);
        for (String field : List.of("cause", "action")) {
            if (!form.has(field)) {
                throw request.badRequest(field);
            }
        }
        Instant now = clock.instant();
        IntFunction<Acknowledgement> answer = revision ->
                new Acknowledgement(revision, now, request.analyst(), form.value("cause"), form.value("action"));
        var seen = new LinkedHashMap<String, Acknowledgements.Answered>();
        if (form.has("revision")) {
            seen.put(
                    id,
                    new Acknowledgements.Answered(
                            alert, answer.apply(revision(alert, form.value("revision"), "revision"))));
        }
        List<String> others = fields.getOrDefault("also", List.of());
        if (others.size() > MOST_ALERTS) {
            throw request.badRequest("also");
        }
        for (String field : others) {
            List<String> parts = Splitter.on(':').splitToList(field);
            Published<Alert> other = Optional.of(parts.get(0))
                    .filter(typed -> parts.size() == 2 && PageRequest.isFactId(typed))
                    .flatMap(typed -> history.latest(Alert.class, typed))
                    .filter(it -> it.line().equals(alert.line()))
                    .orElseThrow(() -> request.badRequest("also"));
            seen.putIfAbsent(
                    other.id(),
                    new Acknowledgements.Answered(other, answer.apply(revision(other, parts.get(1), "also"))));
        }
        if (seen.isEmpty()) {
            throw request.trouble(Response.Status.BAD_REQUEST, request.words().say("alert.none-ticked"));
        }
        writer.add(alert.line(), List.copyOf(seen.values()), request.actor());
        boolean someLeft = ofCause(latest(id), true).findAny().isPresent();
        return (someLeft ? FormNotice.PARTLY_ACKNOWLEDGED : FormNotice.ACKNOWLEDGED).after("/alerts/" + id);
    }

    private int revision(Published<Alert> alert, String typed, String field) {
        Integer revision = Ints.tryParse(typed);
        if (revision == null || revision < 1 || revision > alert.revision()) {
            throw request.badRequest(field);
        }
        return revision;
    }

    /** The open ones first. One that is withdrawn stands alone. */
    private List<Published<Alert>> withItsCause(Published<Alert> alert) {
        var ids = new HashSet<String>();
        return alert.withdrawn()
                ? List.of(alert)
                : Streams.concat(Stream.of(alert), ofCause(alert, true), ofCause(alert, false))
                        .filter(it -> ids.add(it.id()))
                        .limit(MOST_ALERTS)
                        .toList();
    }

    private Stream<Published<Alert>> ofCause(Published<Alert> alert, boolean onlyOpen) {
        AlertCause cause = AlertCause.of(alert);
        Instant at = alert.content().acquiredAt().toInstant();
        String sample = cause.isOfSample(alert.content()) ? alert.content().sample() : null;
        var search = new FactSearch(
                cause.line().instrument(),
                cause.line().method(),
                sample,
                null,
                null,
                sample == null ? at.minus(NEAR) : null,
                sample == null ? at.plus(NEAR) : null,
                onlyOpen);
        return Streams.stream(facts.all(Alert.class, search))
                .filter(it -> AlertCause.of(it).equals(cause));
    }

    /** Oldest first. */
    private static List<AnswerView> views(
            List<Published<Alert>> alerts, ListMultimap<String, Acknowledgement> answers) {
        var byTime = new TreeMap<Instant, AnswerView>();
        for (Published<Alert> alert : alerts) {
            for (Acknowledgement answer : answers.get(alert.id())) {
                byTime.merge(
                        answer.at(),
                        new AnswerView(answer, !answer.answers(alert)),
                        (one, other) -> one.outdated() ? one : other);
            }
        }
        return List.copyOf(byTime.values());
    }

    private Published<Alert> latest(String id) {
        return history.latest(Alert.class, request.factId(id)).orElseThrow(request::notFound);
    }
}
