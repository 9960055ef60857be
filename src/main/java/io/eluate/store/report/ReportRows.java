package io.eluate.store.report;

import static java.util.Objects.requireNonNullElse;

import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.FieldChange;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.release.Report;
import io.eluate.store.Compression;
import io.eluate.store.Sql;
import io.eluate.store.batch.FactWriter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The statements on reports, within one transaction. */
public final class ReportRows {
    static final String WITH_BODY = """
            SELECT (SELECT body FROM fact_revision WHERE fact_id = report.id AND revision = report.revision) FROM report""";

    private final Sql sql;
    private final FactWriter facts;

    ReportRows(Sql sql, FactWriter facts) {
        this.sql = sql;
        this.facts = facts;
    }

    static Report read(ResultSet row) throws SQLException {
        return Json.read(Compression.expand(row.getBytes(1)), Report.class);
    }

    /** In one order everywhere. Each is read once it is locked, and so as its last writer left it. */
    List<Report> lock(Collection<String> ids) {
        return ids.stream()
                .sorted()
                .flatMap(id ->
                        sql
                                .query("SELECT revision FROM report WHERE id = ? FOR UPDATE", row -> row.getInt(1), id)
                                .stream()
                                .map(revision -> Json.read(facts.body(id, revision), Report.class)))
                .toList();
    }

    /** The ids of the released reports that hold any of these results. */
    public static List<String> releasedWith(Sql sql, Set<String> resultIds) {
        return sql.query("""
                SELECT DISTINCT report_id FROM unnest(?::text[]) wanted, LATERAL (
                    SELECT report_id FROM report_result WHERE result_id = wanted OFFSET 0) held
                WHERE (SELECT state FROM report WHERE id = report_id) = 'released'""", row -> row.getString(1), Sql.texts(resultIds));
    }

    /** Stores and queues the report's new state, and returns what the trail is to say of it. */
    AuditEntry write(Report report) {
        byte[] body = Json.bytes(report);
        sql.execute(
                """
                INSERT INTO report (id, revision, state, sample, submitted_at, number) VALUES (?, ?, ?, ?, ?::timestamptz, nullif(?, 0))
                ON CONFLICT (id) DO UPDATE SET (revision, state, number) = (excluded.revision, excluded.state, excluded.number)""",
                report.id(),
                report.revision(),
                report.state().code(),
                report.submission().sample(),
                Sql.time(report.submitter().at()),
                requireNonNullElse(report.number(), 0L));
        if (report.revision() == 1) {
            sql.execute(
                    "INSERT INTO report_result SELECT *, ? FROM unnest(?::text[])",
                    report.id(),
                    Sql.texts(report.results()));
        }
        facts.publishReport(report.id(), report.revision(), body);
        Report.Step step = report.lastStep();
        return new AuditEntry(
                step.at(),
                AuditAction.valueOf("REPORT_" + report.state().name()),
                step.actor(),
                step.comment(),
                AuditEntry.About.report(
                        report.id(), report.revision(), report.submission().sample()),
                AuditDetails.ofReport(RejectedInput.sha256(body), report.number(), changes(report)));
    }

    private static List<FieldChange> changes(Report report) {
        return switch (report.state()) {
            case SUBMITTED, RELEASED -> report.submission().changes();
            case IN_DOUBT -> report.doubts();
            case RETURNED, REPLACED, WITHDRAWN -> List.of();
        };
    }
}
