package io.eluate.report;

import io.eluate.wording.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A submitted or released report in words, as {@code report/signed.html} lays it out.
 *
 * @param bar absent from a report that is released
 * @param amendment absent unless it replaces another
 * @param assurances what was and wasn't proved of the signatures, and the seal
 */
public record SignedContent(
        Phrases words,
        Letterhead laboratory,
        String number,
        String issued,
        ReportContent.@Nullable Bar bar,
        ReportContent.@Nullable Notice amendment,
        List<ReportContent.Particular> sample,
        List<Test> tests,
        List<Statement> conformity,
        List<Signature> signatures,
        List<String> assurances,
        boolean annexed,
        String trace) {

    /** One result. It has plots only in a report with an annex. */
    public record Test(String heading, ReportContent content, List<PlotImage> chromatograms, List<PlotImage> curves) {}

    public record Statement(
            String heading, String verdict, String rule, List<LimitRow> limits, List<String> untested) {}

    public record LimitRow(String what, String required, String found, String outcome, boolean fails) {}

    public record Signature(String capacity, String name, String time) {}
}
