package io.eluate.store.audit;

import static java.util.Objects.requireNonNullElse;

import io.eluate.json.Json;
import io.eluate.release.Report;
import io.eluate.release.ReportedResult;
import io.eluate.store.Sql;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks each report's row, PDF and results against its last state, which the trail has vouched for. */
final class ReportVerifier {
    private final Sql sql;

    ReportVerifier(Sql sql) {
        this.sql = sql;
    }

    /**
     * Returns how many have been released.
     *
     * @param revisions the last of each report that the trail tells of, by id
     */
    long verify(Map<String, Integer> revisions) {
        sql.forEach("SELECT id FROM report UNION SELECT report_id FROM report_file", row -> {
            if (!revisions.containsKey(row.getString(1))) {
                throw new BrokenRecordException(
                        "Report %s has no entry: that has been removed, or the report was inserted.", row.getString(1));
            }
        });
        long released = 0;
        for (Map.Entry<String, Integer> last : revisions.entrySet()) {
            Report report = sql.query(
                            "SELECT body FROM fact_revision WHERE fact_id = ? AND revision = ?",
                            row -> Json.read(Sql.json(row, "body"), Report.class),
                            last.getKey(),
                            last.getValue())
                    .get(0);
            checkRow(report);
            report.submission().contents().forEach(result -> checkResult(report, result));
            checkPdf(report);
            released += report.pdf() == null ? 0 : 1;
        }
        return released;
    }

    private void checkRow(Report report) {
        if (!finds(
                "report WHERE id = ? AND (revision, state, sample, coalesce(number, 0)) = (?, ?, ?, ?)",
                report.id(),
                report.revision(),
                report.state().code(),
                report.submission().sample(),
                requireNonNullElse(report.number(), 0L))) {
            throw new BrokenRecordException(
                    "The row of %s has been altered or removed. By the trail it is %s.",
                    name(report), report.state().code());
        }
    }

    private void checkResult(Report report, ReportedResult result) {
        if (!result.sha256().equals(new StoredHashes(sql).ofRevision(result.id(), result.revision()))
                || !finds("report_result WHERE result_id = ? AND report_id = ?", result.id(), report.id())) {
            throw new BrokenRecordException(
                    "Revision %d of the result %s in %s has been altered or removed.",
                    result.revision(), result.id(), name(report));
        }
    }

    private void checkPdf(Report report) {
        List<String> stored = sql.query(
                "SELECT encode(sha256(pdf), 'hex') FROM report_file WHERE report_id = ?",
                row -> row.getString(1),
                report.id());
        if (!stored.equals(
                Stream.ofNullable(report.pdf()).map(Report.Pdf::sha256).toList())) {
            throw new BrokenRecordException(
                    "The PDF of %s has been %s.", name(report), stored.isEmpty() ? "removed" : "altered");
        }
    }

    private boolean finds(String rows, Object... values) {
        return !sql.query("SELECT FROM " + rows, row -> true, values).isEmpty();
    }

    private static String name(Report report) {
        return "report %s(%s) on %s"
                .formatted(
                        report.number() == null ? "" : "No. " + report.number() + " ",
                        report.id(),
                        report.submission().sample());
    }
}
