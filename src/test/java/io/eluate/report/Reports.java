package io.eluate.report;

import com.google.common.collect.Iterables;
import io.eluate.fact.Calibration;
import io.eluate.fact.Fact;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.ResultEvidence.Edition;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.settings.LaboratorySettings;
import io.eluate.settings.Settings;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import io.eluate.wording.Language;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Issues a bench's one result revision by revision, as the service would, and prints it. */
final class Reports {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();
    private static final Instant FIRST_ISSUE = Instant.parse("2025-02-10T12:00:00Z");

    final Map<String, String> settings = new HashMap<>();

    private final Bench bench;
    private final List<ResultEvidence> issued = new ArrayList<>();
    private final Set<Run> known = new LinkedHashSet<>();
    private byte[] body;

    Reports(Bench bench) {
        this.bench = bench;
    }

    /** The next revision, a day after the last. */
    Reports issue(String sample) {
        var intake = new Intake(CATALOG, InputLimits.DEFAULT, Clock.systemUTC());
        List<Run> fresh = bench.runs().stream()
                .map(run -> ((AcceptedInput) intake.read(run)).run())
                .filter(known::add)
                .toList();
        int revision = issued.size() + 1;
        body = OfflineEvaluation.factsOf(CATALOG, bench.runs()).stream()
                .filter(fact -> fact.content() instanceof Result result
                        && result.sample().equals(sample))
                .findFirst()
                .map(fact -> fact.draft().issue(revision))
                .orElseGet(() -> Fact.withdraw(body, revision));
        issued.add(new ResultEvidence(
                new Edition(
                        Published.read(body, Result.class),
                        FIRST_ISSUE.plus(Duration.ofDays(revision - 1)),
                        fresh,
                        null),
                issued.stream().map(ResultEvidence::edition).toList(),
                null,
                known.stream()
                        .filter(run -> run.subject().equals(Subject.sample(sample)))
                        .toList(),
                bench.facts(Calibration.class)));
        return this;
    }

    TestReport report(Language language) {
        return report(issued.size(), language);
    }

    TestReport report(int revision, Language language) {
        ResultEvidence it = issued.get(revision - 1);
        Instant supersededAt =
                revision < issued.size() ? issued.get(revision).edition().issuedAt() : null;
        return new TestReport(
                new ResultEvidence(it.edition(), it.earlier(), supersededAt, it.runs(), it.calibrations()),
                CATALOG.methodFor(it.edition().fact().line()).definition(),
                Letterhead.of(new Settings(settings).get(LaboratorySettings.class), language),
                language);
    }

    ResultEvidence evidence() {
        return Iterables.getLast(issued);
    }

    String number() {
        return TestReport.numberOf(issued.get(0).edition().fact().id());
    }

    String text(Language language) {
        return String.join(" ", PdfText.pages(report(language).pdf()));
    }
}
