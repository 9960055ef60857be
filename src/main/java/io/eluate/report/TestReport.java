package io.eluate.report;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import io.eluate.fact.ResultEvidence;
import io.eluate.method.Definition;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The test report of one revision of a result (ISO/IEC 17025, 7.8; GOST ISO 11053, 12). */
public final class TestReport {
    private static final int NUMBER_DIGITS = 16;

    private final ResultEvidence evidence;
    private final MethodWording method;
    private final Letterhead letterhead;
    private final Phrases words;

    public TestReport(ResultEvidence evidence, Definition definition, Letterhead letterhead, Language language) {
        this.evidence = evidence;

        this.letterhead = letterhead;
        this.words = new Phrases(language, "report");
        this.method = new MethodWording(words, definition);
    }

    /** The start of the result's id, which every revision shares. */
    public static String numberOf(String resultId) {
        return String.join("-", Splitter.fixedLength(4).split(resultId.substring(0, NUMBER_DIGITS)))
                .toUpperCase(Locale.ROOT);
    }

    /** Only ASCII letters, digits and hyphens before the extension, so it needs no quoting anywhere. */
    public String fileName() {
        String sample = evidence.result().sample().replaceAll("[^A-Za-z0-9]+", "-");
        String name = String.join(
                "-",
                "report",
                sample.substring(0, Math.min(sample.length(), 40)),
                number(),
                "r" + revision(),
                words.language().code() + (evidence.releasable() ? "" : "-not-for-release"));
        return name.replaceAll("-+", "-") + ".pdf";
    }

    public byte[] pdf() {
        return PdfRenderer.print(
                "report", content(), words.language(), evidence.edition().issuedAt());
    }

    ReportContent content() {
        var particulars = new ParticularsSection(evidence, method);
        var outcomes = new ResultsSection(evidence, method);
        var runs = new RunsSection(evidence, method);
        var curves = new CalibrationsSection(evidence, method);
        return new ReportContent(
                words,
                letterhead,
                words.fill("number", number(), revision()),
                words.moment(evidence.edition().issuedAt()),
                bar(),
                particulars.ofSample(evidence.result().labels()),
                particulars.ofTest(),
                outcomes.rows(),
                outcomes.notes(),
                new RevisionNotice(evidence, method).notice(),
                runs.departures(),
                runs.runs(),
                runs.determinations(),
                runs.calculations(),
                curves.rows(),
                curves.standards(),
                evidence.edition().fact().id(),
                requireNonNull(evidence.edition().fact().heading().definition()));
    }

    private ReportContent.@Nullable Bar bar() {
        Instant supersededAt = evidence.supersededAt();
        if (supersededAt != null) {
            return new ReportContent.Bar(
                    words.say("superseded"), words.fill("superseded.why", revision() + 1, words.moment(supersededAt)));
        }
        if (evidence.withdrawn()) {
            return new ReportContent.Bar(words.say("withdrawn"), words.say("withdrawn.why"));
        }
        return evidence.releasable()
                ? null
                : new ReportContent.Bar(words.say("unfinished"), words.say("unfinished.why"));
    }

    private String number() {
        return numberOf(evidence.edition().fact().id());
    }

    private int revision() {
        return evidence.edition().fact().revision();
    }
}
