package io.eluate.report;

import io.eluate.wording.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report in words, as {@code report/report.html} lays it out.
 *
 * @param bar absent only from a report that may be released
 * @param amendment absent from a first revision
 */
public record ReportContent(
        Phrases words,
        Letterhead laboratory,
        String number,
        String issued,
        @Nullable Bar bar,
        List<Particular> sample,
        List<Particular> test,
        List<Outcome> outcomes,
        List<String> notes,
        @Nullable Notice amendment,
        List<String> departures,
        List<RunRow> runs,
        List<Readings> determinations,
        List<Calculation> calculations,
        List<Curve> calibrations,
        List<Lot> standards,
        String resultId,
        String definitionHash) {

    /** What bars the report from release. */
    public record Bar(String state, String why) {}

    public record Particular(String name, String value) {}

    public record Outcome(String analyte, String text, boolean stands, String basis, String clause) {}

    /** What a revision or an amended report follows, how it differs, and the runs that brought it. */
    public record Notice(String follows, List<Change> changes, List<String> causes) {}

    public record Change(String what, String before, String after) {}

    /** {@code place} is what the determinations refer to it by. */
    public record RunRow(String place, String run, String time, String preparation, String operator) {}

    public record Readings(String analyte, List<Reading> values, String spread) {}

    public record Reading(String place, String value) {}

    public record Calculation(String analyte, List<Step> steps) {}

    public record Step(String place, String what, String working, String clause) {}

    public record Curve(
            String analyte, String calibration, String date, String function, String points, String clause) {}

    public record Lot(String usedIn, String lot) {}
}
