package io.eluate.web.console;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.cocoa.CocoaEntry;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import io.eluate.store.Finder;
import io.eluate.store.History;
import io.eluate.store.Readiness;
import io.eluate.store.RunHistory;
import io.eluate.store.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One result, with everything that it rests on. */
@Path("/results/{id:[0-9a-f]+}")
public class ResultResource {
    /** An analyte with its calculation. */
    public record EntryView(ResultEntry entry, List<Calculation.Row> steps, boolean unfolded) {}

    @CheckedTemplate(basePath = "console")
    record ResultPage(
            Published<Result> fact,
            Result result,
            Glossary method,
            Readiness readiness,
            boolean superseded,
            List<EntryView> entries,
            @Nullable Plot butterLine,
            List<RunView> runs,
            List<AlertView> alerts,
            List<RevisionView> revisions)
            implements TemplateInstance {}

    private final Visit visit;
    private final History history;
    private final RunHistory runs;
    private final Finder finder;

    ResultResource(Visit visit, History history, RunHistory runs, Finder finder) {
        this.visit = visit;
        this.history = history;
        this.runs = runs;
        this.finder = finder;
    }

    @GET
    public Response result(@PathParam("id") String id) {
        List<History.Revision> revisions = history.revisions(FactType.RESULT, id);
        int wanted = requireNonNullElse(
                visit.parameter("revision", text -> Optional.ofNullable(Ints.tryParse(text))), revisions.size());
        History.Revision shown = revisions.stream()
                .filter(it -> it.revision() == wanted)
                .findFirst()
                .orElseThrow(visit::notFound);
        boolean superseded = wanted < revisions.size();
        Published<Result> fact = Published.read(shown.body(), Result.class);
        Result result = fact.content();
        Line line = fact.line();
        Glossary method = visit.glossary(fact);
        Calculation calculation = calculation(method, line, shown.issuedAt());
        ResultEntry headline = result.unfinished()
                .or(() -> method.weighed()
                        ? result.entry(CocoaEntry.CBE_IN_FAT.code())
                        : result.analytes().stream()
                                .filter(entry -> entry.value() != null)
                                .findFirst())
                .orElse(null);
        Subject sample = Subject.sample(result.sample());
        return visit.show(new ResultPage(
                fact,
                result,
                method,
                Readiness.of(result),
                superseded,
                result.analytes().stream()
                        .map(entry -> new EntryView(entry, calculation.steps(result, entry), entry.equals(headline)))
                        .toList(),
                calculation instanceof CocoaCalculation cocoa ? cocoa.butterLine(result) : null,
                RunHistory.latest(runs.ofSubject(line, sample), superseded ? shown.issuedAt() : Instant.MAX).stream()
                        .filter(run -> run.subject().equals(sample))
                        .map(run -> new RunView(run, method))
                        .toList(),
                finder.find(Alert.class, Search.of(line, result.sample()), null, Paging.SIZE).facts().stream()
                        .map(alert -> AlertView.of(alert, visit))
                        .toList(),
                RevisionView.of(revisions, method, runIds -> runs.ofRuns(line, runIds))));
    }

    private Calculation calculation(Glossary method, Line line, Instant issued) {
        if (!(method.definition() instanceof CocoaDefinition cocoa)) {
            return new JuiceCalculation(method);
        }
        return new CocoaCalculation(
                method,
                cocoa,
                name -> history.asOf(Calibration.class, Fact.idOf(line, FactType.CALIBRATION, List.of(name)), issued)
                        .map(Published::content));
    }
}
