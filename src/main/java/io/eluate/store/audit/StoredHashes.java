package io.eluate.store.audit;

import static java.util.Objects.requireNonNull;

import io.eluate.audit.AuditEntry;
import io.eluate.intake.RejectedInput;
import io.eluate.store.Compression;
import io.eluate.store.Sql;
import io.eluate.store.StoredRun;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of runs and revisions as they are stored now, taken of the bytes that were received or published. Null for one that is gone. */
final class StoredHashes {
    /** Longer values are fetched one at a time. */
    private static final int LONGEST_BESIDE_AN_ENTRY = 16 << 10;

    private static final String OF_RUN = """
            FROM run JOIN line ON line.id = line_id
            WHERE (run.run_id, run.revision, line.instrument, line.method) = (%s)""";

    /** A column of a query on {@code audit_entry e}: the run that the entry tells of, if that is short. */
    static final String SHORT_RUN = "(SELECT original %s AND octet_length(original) <= %d)"
            .formatted(OF_RUN.formatted("e.run_id, e.revision, e.instrument, e.method"), LONGEST_BESIDE_AN_ENTRY);

    private final Sql sql;

    StoredHashes(Sql sql) {
        this.sql = sql;
    }

    /** Of the run or the report that an entry is about. */
    @Nullable
    String of(AuditEntry.About about, byte @Nullable [] shortRun) {
        if (shortRun != null) {
            return hash(shortRun, StoredRun::received);
        }
        int revision = requireNonNull(about.revision());
        if (about.runId() == null) {
            return ofRevision(requireNonNull(about.report()), revision);
        }
        return find(
                "SELECT original " + OF_RUN.formatted("?, ?, ?, ?"),
                StoredRun::received,
                about.runId(),
                revision,
                requireNonNull(about.instrument()),
                requireNonNull(about.method()));
    }

    @Nullable
    String ofRevision(String id, int revision) {
        return find(
                "SELECT body FROM fact_revision WHERE fact_id = ? AND revision = ?", Compression::expand, id, revision);
    }

    private @Nullable String find(String query, UnaryOperator<byte[]> reading, Object... values) {
        return sql.query(query, row -> hash(row.getBytes(1), reading), values).stream()
                .findFirst()
                .orElse(null);
    }

    private static String hash(byte[] stored, UnaryOperator<byte[]> reading) {
        try {
            return RejectedInput.sha256(reading.apply(stored));
        } catch (IllegalArgumentException damaged) {
            return "damaged";
        }
    }
}
