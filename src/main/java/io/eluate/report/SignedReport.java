package io.eluate.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import io.eluate.intake.Recording;
import io.eluate.plot.CalibrationPlots;
import io.eluate.plot.Chromatograms;
import io.eluate.release.ConformityStatement;
import io.eluate.release.Report;
import io.eluate.release.ResultUnderReview;
import io.eluate.release.Submission;
import io.eluate.run.Run;
import io.eluate.run.RunKey;
import io.eluate.wording.ConformityWording;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sample's report, across methods, with its signatures (ISO/IEC 17025, 7.8). */
public final class SignedReport {
    private static final int PAGE_WIDTH = 494;

    private final Report report;
    private final Submission submission;
    private final List<ResultUnderReview> results;
    private final @Nullable Report replaced;
    private final Letterhead letterhead;
    private final @Nullable String sealedBy;
    private final Function<Run, Recording> recordings;
    private final Phrases words;

    /** @param sealedBy the holder of the key that will seal it */
    public SignedReport(
            Report report,
            List<ResultUnderReview> results,
            @Nullable Report replaced,
            Letterhead letterhead,
            @Nullable String sealedBy,
            Function<Run, Recording> recordings) {
        this.report = report;
        this.submission = report.submission();
        this.results = results;
        this.replaced = replaced;
        this.letterhead = letterhead;
        this.sealedBy = sealedBy;
        this.recordings = recordings;
        this.words = new Phrases(submission.language(), "report");
    }

    /** Only ASCII letters, digits and hyphens before the extension, so it needs no quoting anywhere. */
    public static String fileName(Report report) {
        String sample = Ascii.truncate(report.submission().sample().replaceAll("[^A-Za-z0-9]+", "-"), 40, "");
        String number = report.number() == null ? "draft" : report.number().toString();
        return String.join(
                                "-",
                                "report",
                                number,
                                sample,
                                report.submission().language().code())
                        .replaceAll("-+", "-") + ".pdf";
    }

    public byte[] pdf() {
        boolean released = report.release().isPresent();
        Instant issued = report.release().orElse(report.submitter()).at();
        ResultUnderReview first = results.get(0);
        var pages = new SignedContent(
                words,
                letterhead,
                released ? words.fill("signed.number", String.valueOf(report.number())) : words.say("signed.draft"),
                released ? words.moment(issued) : "—",
                released ? null : new ReportContent.Bar(words.of(report.state()), words.say("signed.draft.why")),
                amendment(),
                new ParticularsSection(first.evidence(), first.wording(words)).ofSample(labels()),
                results.stream().map(this::test).toList(),
                submission.conformity().stream().map(this::statement).toList(),
                signatures(),
                assurances(),
                submission.annex(),
                words.fill("signed.trace", report.id()));
        return PdfRenderer.print("signed", pages, words.language(), issued);
    }

    /** Where the results' labels disagree, all are shown. */
    private Map<String, String> labels() {
        var values = new TreeMap<String, Set<String>>();
        results.forEach(it -> it.result()
                .labels()
                .forEach((key, value) -> values.computeIfAbsent(key, first -> new LinkedHashSet<>())
                        .add(value)));
        return Maps.transformValues(values, all -> String.join(" / ", all));
    }

    private ReportContent.@Nullable Notice amendment() {
        if (replaced == null) {
            return null;
        }
        String replaces = words.fill(
                "signed.replaces",
                String.valueOf(replaced.number()),
                words.moment(replaced.release().orElseThrow().at()),
                Strings.nullToEmpty(submission.reason()));
        return new ReportContent.Notice(
                replaces + (submission.changes().isEmpty() ? " " + words.say("signed.replaces.same") : ""),
                submission.changes().stream()
                        .map(it -> new ReportContent.Change(
                                it.field(), requireNonNullElse(it.before(), "—"), requireNonNullElse(it.after(), "—")))
                        .toList(),
                List.of());
    }

    private SignedContent.Test test(ResultUnderReview it) {
        MethodWording method = it.wording(words);
        return new SignedContent.Test(
                method.standard() + ". " + method.title(),
                new TestReport(it.evidence(), it.made(), letterhead, words.language()).content(),
                submission.annex() ? chromatograms(it) : List.of(),
                submission.annex() ? curves(it) : List.of());
    }

    private List<PlotImage> chromatograms(ResultUnderReview it) {
        MethodWording method = it.wording(new Phrases(words.language(), "console"));
        Set<RunKey> counting = it.result().runs().stream()
                .map(source -> new RunKey(source.runId(), source.revision()))
                .collect(toSet());
        return it.evidence().runs().stream()
                .filter(run -> counting.contains(RunKey.of(run)) && run.role().isInjection())
                .flatMap(run -> Chromatograms.of(run, method, recordings.apply(run), it.result()).stream()
                        .map(plot -> PlotImage.of(
                                words.say("run") + " " + RunsSection.nameOf(run.runId(), run.revision(), words),
                                plot,
                                words,
                                PAGE_WIDTH,
                                125)))
                .toList();
    }

    private List<PlotImage> curves(ResultUnderReview it) {
        MethodWording method = it.wording(new Phrases(words.language(), "console"));
        return new CalibrationsSection(it.evidence(), it.wording(words))
                .used()
                .map(used -> PlotImage.of(
                        method.name(used.fit().analyte()) + ", "
                                + used.calibration().calibration(),
                        new CalibrationPlots(used.fit(), method, runId -> null).curve(),
                        words,
                        PAGE_WIDTH / 3 - 2,
                        110))
                .toList();
    }

    private SignedContent.Statement statement(ConformityStatement it) {
        var limits = new ConformityWording(words);
        return new SignedContent.Statement(
                words.fill("conformity.specification", it.title(), it.specification(), it.source()),
                words.say(
                        it.limits().isEmpty()
                                ? "conformity.none-tested"
                                : "conformity." + it.outcome().code()),
                words.fill("conformity.rule", words.of(it.decisionRule())),
                it.limits().stream()
                        .map(row -> new SignedContent.LimitRow(
                                row.title(),
                                limits.requirement(row.limit()),
                                limits.found(row.limit()),
                                limits.outcome(row.limit()),
                                row.limit().outcome().fails()))
                        .toList(),
                it.untested().stream()
                        .map(row -> row.title() + " (" + limits.requirement(row.limit()) + ")")
                        .toList());
    }

    private List<SignedContent.Signature> signatures() {
        return Stream.concat(Stream.of(report.submitter()), report.release().stream())
                .map(step -> new SignedContent.Signature(
                        words.say("signed." + step.state().code()),
                        String.valueOf(step.user()),
                        words.moment(step.at())))
                .toList();
    }

    private List<String> assurances() {
        Report.Step submitter = report.submitter();
        Report.Step reviewer = report.release().orElse(null);
        if (reviewer == null) {
            return List.of();
        }
        var sentences = new ArrayList<String>();
        if (!submitter.authenticated() && !reviewer.authenticated()) {
            sentences.add(words.say("signed.nobody"));
        } else {
            sentences.add(words.say(reviewer.authenticated() ? "signed.proved" : "signed.reviewer-unproved"));
            if (!submitter.authenticated()) {
                sentences.add(words.say("signed.submitter-unproved"));
            } else if (String.valueOf(submitter.user()).equalsIgnoreCase(reviewer.user())) {
                sentences.add(words.say("signed.one-person"));
            }
        }
        if (sealedBy != null) {
            sentences.add(words.fill("signed.sealed", sealedBy));
        }
        return sentences;
    }
}
