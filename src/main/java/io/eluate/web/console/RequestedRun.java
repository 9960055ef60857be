package io.eluate.web.console;

import io.eluate.fact.Calibration;
import io.eluate.fact.Content;
import io.eluate.fact.Determination;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Recording;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.ReceivedRun;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.LineStates;
import io.eluate.store.repository.RunRepository;
import jakarta.enterprise.context.RequestScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The run that a request's address names, with what is stored of it. */
@RequestScoped
class RequestedRun {
    private final PageRequest request;
    private final RunRepository runs;
    private final LineStates lines;
    private final FactRevisionRepository history;
    private final MethodCatalog catalog;
    private final InputLimits limits;

    RequestedRun(
            PageRequest request,
            RunRepository runs,
            LineStates lines,
            FactRevisionRepository history,
            MethodCatalog catalog,
            InputLimits limits) {
        this.request = request;
        this.runs = runs;
        this.lines = lines;
        this.history = history;
        this.catalog = catalog;
        this.limits = limits;
    }

    /** Newest first. */
    List<ReceivedRun> revisions() {
        Form query = request.query();
        List<ReceivedRun> revisions =
                runs.ofRuns(query.line(), List.of(query.value("runId"))).revisions();
        if (revisions.isEmpty() || catalog.method(query.line().method()).isEmpty()) {
            throw request.notFound();
        }
        return revisions.stream()
                .sorted(Comparator.comparing(entry -> -entry.run().revision()))
                .toList();
    }

    /** The one that the address names. */
    Run revision() {
        return revisions().stream()
                .map(ReceivedRun::run)
                .filter(run -> request.query().isOfRevision(run))
                .findFirst()
                .orElseThrow(request::notFound);
    }

    AcceptedInput stored(Run run) {
        return new AcceptedInput(
                run, runs.original(run.line(), run.runId(), run.revision()).orElseThrow());
    }

    Recording recording(Run run) {
        return Recording.of(stored(run).original(), limits);
    }

    RunView view(Run run) {
        return new RunView(run, request.glossary(catalog.methodFor(run.line()).definition()));
    }

    Optional<Result> result(Run run) {
        return fact(Result.class, run.line(), codeOf(run));
    }

    /** The one that it is a standard of, or else those that its result read it against. */
    List<Calibration> calibrations(Run run) {
        Stream<Code> codes = run.subject().kind() == Subject.Kind.CALIBRATION
                ? Stream.of(codeOf(run))
                : result(run).stream()
                        .flatMap(result -> result.analytes().stream())
                        .flatMap(entry -> entry.determinations().stream())
                        .filter(it -> it.runId().equals(run.runId()))
                        .flatMap(Determination::calibrations);
        return codes.distinct()
                .flatMap(code -> fact(Calibration.class, run.line(), code).stream())
                .toList();
    }

    private Code codeOf(Run run) {
        return lines.useAt(run.line(), run.subject(), run.position().at());
    }

    private <C extends Content> Optional<C> fact(Class<C> type, Line line, Code code) {
        return history.latest(type, Fact.idOf(line, FactType.of(type), List.of(code.key())))
                .map(Published::content);
    }
}
