package io.eluate.store.report;

import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.store.Direction;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import io.eluate.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds reports, each in its present state. */
@Singleton
public final class ReportReader {
    /** Where a page ended. */
    public record Cursor(Instant at, String id) {}

    public record Page(List<Report> reports, @Nullable Cursor next) {}

    private final Transactions transactions;

    public ReportReader(Transactions transactions) {
        this.transactions = transactions;
    }

    public Optional<Report> withId(String id) {
        return select(new Where().and("id = ?", id), "").stream().findFirst();
    }

    /** By the time of submission. */
    public Page page(
            @Nullable String sample,
            @Nullable ReportState state,
            Direction direction,
            @Nullable Cursor after,
            int limit) {
        var where = new Where()
                .andIfGiven("sample = ?", sample)
                .andIfGiven("state = ?", state == null ? null : state.code());
        if (after != null) {
            where.and(
                    "(submitted_at, id) " + direction.beyond() + " (?::timestamptz, ?)",
                    Sql.bound(after.at()),
                    after.id());
        }
        List<Report> reports = select(where, direction.by("submitted_at", "id") + " LIMIT " + (limit + 1));
        Report last = reports.size() > limit ? reports.get(limit - 1) : null;
        return new Page(
                reports.stream().limit(limit).toList(),
                last == null ? null : new Cursor(last.submitter().at(), last.id()));
    }

    /** Those that hold any of these results of the sample, newest first. */
    public List<Report> holding(String sample, Collection<String> resultIds) {
        return select(new Where().and("sample = ?", sample), Direction.NEWEST_FIRST.by("submitted_at", "id")).stream()
                .filter(report -> !Collections.disjoint(report.results(), resultIds))
                .toList();
    }

    public long count(ReportState state) {
        return transactions.call(
                sql -> sql.query("SELECT count(*) FROM report WHERE state = ?", row -> row.getLong(1), state.code())
                        .get(0));
    }

    /** When the oldest report in this state was submitted. */
    public Optional<Instant> firstSubmitted(ReportState state) {
        return transactions
                .call(sql -> sql.query(
                        "SELECT submitted_at FROM report WHERE state = ? ORDER BY submitted_at LIMIT 1",
                        row -> Sql.instant(row, "submitted_at"),
                        state.code()))
                .stream()
                .findFirst();
    }

    /** The bytes that were released. */
    public Optional<byte[]> pdf(String id) {
        return transactions
                .call(sql -> sql.query("SELECT pdf FROM report_file WHERE report_id = ?", row -> row.getBytes(1), id))
                .stream()
                .findFirst();
    }

    private List<Report> select(Where where, String rest) {
        return transactions.call(
                sql -> sql.query(ReportRows.WITH_BODY + where.text() + rest, ReportRows::read, where.values()));
    }
}
