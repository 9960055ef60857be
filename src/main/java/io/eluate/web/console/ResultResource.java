package io.eluate.web.console;

import static java.util.Comparator.comparing;

import com.google.common.primitives.Ints;
import io.eluate.fact.Alert;
import io.eluate.fact.AnalyteEntry;
import io.eluate.fact.Conformity;
import io.eluate.fact.Determination;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.InternalStandardReading;
import io.eluate.fact.Published;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.ResultReadiness;
import io.eluate.metrology.Decimals;
import io.eluate.release.Report;
import io.eluate.review.ResultLoader;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.run.Subject;
import io.eluate.store.report.ReportReader;
import io.eluate.store.repository.EvidenceReader;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.store.repository.RunRepository;
import io.eluate.web.access.Roles;
import io.eluate.wording.ConformityWording;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import io.eluate.wording.StepWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One result, with everything that it rests on. */
@Path("/results/{id}")
public class ResultResource {
    /** An analyte with its calculation. */
    public record EntryView(ResultEntry entry, List<StepWording.Row> steps, boolean unfolded) {
        public boolean hasPeaks() {
            return peaks().findAny().isPresent();
        }

        public boolean hasHeights() {
            return peaks().anyMatch(it -> it.height() != null);
        }

        public boolean hasInternalStandard() {
            return peaks().anyMatch(it -> it.internalStandard() != null);
        }

        public @Nullable InternalStandardReading standard(Determination determination) {
            Determination.PeakReading peak = peak(determination);
            return peak == null ? null : peak.internalStandard();
        }

        /** In %. One that is out of bounds is not rounded to a whole number, which its bound may be. */
        public String recovery(Determination determination, Phrases words) {
            InternalStandardReading standard = standard(determination);
            BigDecimal recovery = standard == null ? null : standard.recovery();
            return recovery != null && determination.reason() == Reason.INTERNAL_STANDARD_RECOVERY
                    ? words.beside(recovery, 1, List.of(Decimals.round(recovery, 0)))
                    : words.fixed(recovery, 1);
        }

        private Stream<Determination.PeakReading> peaks() {
            return entry.determinations().stream().map(this::peak).filter(Objects::nonNull);
        }

        public Determination.@Nullable PeakReading peak(Determination determination) {
            return determination.measured(Determination.PeakReading.class).orElse(null);
        }
    }

    /** One thing that keeps some entries from being final. */
    public record DiagnosisView(String analytes, Diagnosis diagnosis) {
        static List<DiagnosisView> in(Result result, MethodWording method) {
            return AnalyteEntry.byDiagnosis(result.analytes()).entrySet().stream()
                    .map(it -> new DiagnosisView(method.names(it.getValue()), method.worded(it.getKey())))
                    .toList();
        }
    }

    @CheckedTemplate(basePath = "console")
    record ResultPage(
            Published<Result> fact,
            Result result,
            MethodWording method,
            ResultReadiness readiness,
            boolean superseded,
            List<DiagnosisView> diagnoses,
            List<EntryView> entries,
            List<Conformity> conformity,
            ConformityWording limits,
            List<Report> reports,
            @Nullable DecisionView decision,
            List<RunView> runs,
            List<AlertGroup> alerts,
            List<Rejection> rejected,
            List<RevisionView> revisions)
            implements TemplateInstance {}

    private final PageRequest request;
    private final EvidenceReader evidence;
    private final RunRepository runs;
    private final FactRepository facts;
    private final ReportReader reports;
    private final AlertGroups groups;
    private final ResultLoader loader;

    ResultResource(
            PageRequest request,
            EvidenceReader evidence,
            RunRepository runs,
            FactRepository facts,
            ReportReader reports,
            AlertGroups groups,
            ResultLoader loader) {
        this.groups = groups;
        this.loader = loader;
        this.reports = reports;
        this.request = request;
        this.evidence = evidence;
        this.runs = runs;
        this.facts = facts;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response result(@PathParam("id") String id) {
        ResultEvidence newest = evidence.of(request.factId(id), null).orElseThrow(request::notFound);
        Integer wanted = request.parameter("revision", text -> Optional.ofNullable(Ints.tryParse(text)));
        ResultEvidence shown = wanted == null ? newest : evidence.of(id, wanted).orElseThrow(request::notFound);
        boolean superseded = shown.supersededAt() != null;
        Published<Result> fact = shown.edition().fact();
        Result result = fact.content();
        Line line = fact.line();
        MethodWording method = request.glossary(fact);
        ResultEntry headline = result.unfinished()
                .or(() -> method.explainer().mainEntry(result))
                .orElse(null);
        // The newest revision also shows runs that came later and changed nothing.
        List<Run> sampleRuns = superseded
                ? RunHistory.latestOf(shown.runs())
                : runs.ofSubject(line, Subject.sample(result.sample())).latest();
        Duration gap = method.definition().schedule().newTestAfter();
        return request.show(new ResultPage(
                fact,
                result,
                method,
                result.readiness(),
                superseded,
                DiagnosisView.in(result, method),
                result.analytes().stream()
                        .map(entry -> new EntryView(
                                entry, method.steps().of(result, entry, shown.calibrations()), entry.equals(headline)))
                        .toList(),
                superseded ? List.of() : conformity(fact),
                new ConformityWording(request.words()),
                reports.holding(result.sample(), List.of(fact.id())),
                method.explainer()
                        .decisionChart(result)
                        .map(chart -> DecisionView.of(chart, method))
                        .orElse(null),
                sampleRuns.stream()
                        .filter(run -> result.includes(run, gap))
                        .map(run -> new RunView(run, method))
                        .toList(),
                alerts(fact, gap),
                superseded ? List.of() : loader.rejected(shown),
                RevisionView.of(newest, method)));
    }

    private List<AlertGroup> alerts(Published<Result> fact, Duration gap) {
        Line line = fact.line();
        Result result = fact.content();
        List<Published<Alert>> alerts = facts
                .newest(Alert.class, FactSearch.of(line.instrument(), line.method(), result.sample()), Paging.SIZE)
                .facts()
                .stream()
                .filter(alert -> result.isNear(alert.content().acquiredAt(), gap))
                .toList();
        return groups.of(alerts);
    }

    private List<Conformity> conformity(Published<Result> fact) {
        Line line = fact.line();
        return facts
                .newest(
                        Conformity.class,
                        FactSearch.of(
                                line.instrument(), line.method(), fact.content().sample()),
                        Paging.SIZE)
                .facts()
                .stream()
                .map(Published::content)
                .filter(it -> it.resultId(line).equals(fact.id()))
                .sorted(comparing(Conformity::specification))
                .toList();
    }
}
