package io.eluate.store.audit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditEntry;
import io.eluate.store.Sql;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks the trail against its own hashes, and the runs, acknowledgements and reports against the trail. */
public final class TrailVerifier {
    /** How far one chain went, and its hash there. Kept elsewhere, these show that the trail was not rewritten up to that point. */
    public record ChainEnd(long chain, long length, String hash) {}

    public record Verified(long entries, long reports, long unrecordedRuns, List<ChainEnd> ends) {}

    private static final String ENTRIES = "SELECT %s, hash, %s AS short_run FROM audit_entry e ORDER BY chain, number"
            .formatted(AuditRow.COLUMNS, StoredHashes.SHORT_RUN);

    private final Sql sql;
    private final Map<Long, ChainEnd> kept;
    private final Map<Long, ChainEnd> ends = new TreeMap<>();
    private final Map<String, Integer> reportRevisions = new TreeMap<>();
    private long entries;

    /** @param kept the ends of an earlier verification, which the chains must still pass through */
    public TrailVerifier(Sql sql, List<ChainEnd> kept) {
        this.sql = sql;
        this.kept = Maps.uniqueIndex(kept, ChainEnd::chain);
    }

    /** A database of an earlier release has none until the service has started on it. */
    public boolean hasTrail() {
        return sql.query("SELECT to_regclass('report_file') IS NOT NULL", row -> row.getBoolean(1))
                .get(0);
    }

    /** Throws a {@link BrokenRecordException} for the first thing that doesn't hold. */
    public Verified verify() {
        sql.forEach(ENTRIES, row -> follow(AuditRow.read(row), row.getBytes("hash"), row.getBytes("short_run")));
        checkEnds();
        checkRunsHaveEntries();
        checkAcknowledgementsHaveEntries();
        long reports = new ReportVerifier(sql).verify(reportRevisions);
        long unrecorded = sql.query("SELECT count(*) FROM run WHERE audited IS NULL", row -> row.getLong(1))
                .get(0);
        return new Verified(entries, reports, unrecorded, List.copyOf(ends.values()));
    }

    private void follow(AuditRow row, byte[] hash, byte @Nullable [] shortRun) {
        ChainEnd last = ends.getOrDefault(row.chain(), new ChainEnd(row.chain(), 0, ""));
        if (row.number() > last.length() + 1) {
            throw new BrokenRecordException(
                    "Entry %d of %s has been removed. The next is %s.",
                    last.length() + 1, chain(row.chain()), describe(row));
        }
        if (row.number() <= last.length()
                || !Arrays.equals(hash, row.hashAfter(HexFormat.of().parseHex(last.hash())))) {
            throw new BrokenRecordException(
                    "Entry %d of %s has been altered or inserted: %s.",
                    row.number(), chain(row.chain()), describe(row));
        }
        var end = new ChainEnd(row.chain(), row.number(), HexFormat.of().formatHex(hash));
        ChainEnd earlier = kept.get(row.chain());
        if (earlier != null && earlier.length() == end.length() && !earlier.equals(end)) {
            throw new BrokenRecordException(
                    "Up to its entry %d, %s is not what the checkpoint recorded: it has been rewritten.",
                    row.number(), chain(row.chain()));
        }
        ends.put(row.chain(), end);
        entries++;
        checkSubject(row, shortRun);
    }

    private void checkSubject(AuditRow row, byte @Nullable [] shortRun) {
        AuditEntry entry = row.entry();
        String expected = entry.details().sha256();
        String stored = expected == null ? null : new StoredHashes(sql).of(entry.about(), shortRun);
        if (expected != null && !expected.equals(stored)) {
            throw new BrokenRecordException(
                    "The stored %s has been %s since entry %d of %s: %s.",
                    entry.about().runId() == null ? "report" : "run",
                    stored == null ? "removed" : "altered",
                    row.number(),
                    chain(row.chain()),
                    describe(row));
        }
        if (expected != null && entry.about().report() != null) {
            reportRevisions.merge(
                    entry.about().report(), requireNonNull(entry.about().revision()), Math::max);
        }
        if (entry.action() == AuditAction.ALERT_ACKNOWLEDGED && !isAcknowledged(entry)) {
            throw new BrokenRecordException(
                    "The acknowledgement of entry %d of %s has been altered or removed: %s.",
                    row.number(), chain(row.chain()), describe(row));
        }
    }

    private boolean isAcknowledged(AuditEntry entry) {
        return !sql.query(
                        "SELECT FROM acknowledgement WHERE fact_id = ? AND revision = ? AND at = ?::timestamptz AND (analyst, cause, action) = (?, ?, ?)",
                        row -> true,
                        requireNonNull(entry.details().alert()),
                        requireNonNull(entry.about().revision()),
                        Sql.time(entry.at()),
                        requireNonNull(entry.actor().user()),
                        requireNonNull(entry.details().cause()),
                        requireNonNull(entry.reason()))
                .isEmpty();
    }

    private void checkEnds() {
        Map<Long, ChainEnd> noted = Maps.uniqueIndex(
                sql.query(
                        "SELECT chain, length, encode(hash, 'hex') FROM audit_chain WHERE length > 0",
                        row -> new ChainEnd(row.getLong(1), row.getLong(2), row.getString(3))),
                ChainEnd::chain);
        for (ChainEnd expected : Iterables.concat(noted.values(), kept.values())) {
            long length = Optional.ofNullable(ends.get(expected.chain()))
                    .map(ChainEnd::length)
                    .orElse(0L);
            if (length < expected.length()) {
                throw new BrokenRecordException(
                        "Entry %d of %s has been removed, with any after it: the chain had %d.",
                        length + 1, chain(expected.chain()), expected.length());
            }
        }
        for (ChainEnd end : ends.values()) {
            if (!end.equals(noted.get(end.chain()))) {
                throw new BrokenRecordException(
                        "Entry %d, the last of %s, is not the one that the chain was left with.",
                        end.length(), chain(end.chain()));
            }
        }
    }

    private void checkRunsHaveEntries() {
        sql.forEach("""
                SELECT run_id, revision, instrument, method FROM run LEFT JOIN line ON line.id = line_id
                WHERE audited AND NOT EXISTS (
                    SELECT FROM audit_entry e WHERE e.run_id = run.run_id AND e.revision = run.revision AND e.chain = line_id)
                ORDER BY received_at LIMIT 1""", row -> {
            throw new BrokenRecordException(
                    "Revision %d of run %s on %s, %s, has no entry: that has been removed, or the run was inserted.",
                    row.getInt(2), row.getString(1), row.getString(3), row.getString(4));
        });
    }

    private void checkAcknowledgementsHaveEntries() {
        sql.forEach("""
                SELECT fact_id, analyst FROM acknowledgement a WHERE audited AND NOT EXISTS (
                    SELECT FROM audit_entry e WHERE e.at = a.at AND e.action = 'alert-acknowledged' AND strpos(details, fact_id) > 0)
                LIMIT 1""", row -> {
            throw new BrokenRecordException(
                    "The acknowledgement of the alert %s by %s has no entry: that has been removed, or the acknowledgement was inserted.",
                    row.getString(1), row.getString(2));
        });
    }

    private String chain(long chain) {
        return sql
                .query("SELECT instrument || ', ' || method FROM line WHERE id = ?", row -> row.getString(1), chain)
                .stream()
                .findFirst()
                .map(line -> "the chain of " + line)
                .orElse(chain == AuditChains.GENERAL ? "the general chain" : "chain " + chain);
    }

    private static String describe(AuditRow row) {
        AuditEntry.About about = row.about();
        return Joiner.on(", ")
                .skipNulls()
                .join(
                        row.action() + " at " + row.at(),
                        row.user() == null ? null : "by " + row.user(),
                        about.sample() == null ? null : "sample " + about.sample(),
                        about.runId() == null ? null : "run " + about.runId(),
                        about.report() == null ? null : "report " + about.report(),
                        about.revision() == null ? null : "revision " + about.revision());
    }
}
