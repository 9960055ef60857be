package io.eluate.store.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.Via;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.store.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry as its columns hold it, with its place in its chain. The hash covers every one of them.
 *
 * @param details JSON, exactly as it is stored
 */
record AuditRow(
        long chain,
        long number,
        Instant at,
        String action,
        @Nullable String user,
        String via,
        boolean authenticated,
        @Nullable String reason,
        AuditEntry.About about,
        String details) {
    static final String COLUMNS =
            "chain, number, at, action, user_name, via, authenticated, reason, instrument, method, sample, run_id, revision, report, details";

    static AuditRow of(long chain, long number, AuditEntry entry) {
        return new AuditRow(
                chain,
                number,
                Sql.storable(entry.at()),
                entry.action().code(),
                storable(entry.actor().user()),
                entry.actor().via().code(),
                entry.actor().authenticated(),
                storable(entry.reason()),
                entry.about(),
                new String(Json.bytes(entry.details()), UTF_8));
    }

    static AuditRow read(ResultSet row) throws SQLException {
        return new AuditRow(
                row.getLong("chain"),
                row.getLong("number"),
                Sql.instant(row, "at"),
                row.getString("action"),
                row.getString("user_name"),
                row.getString("via"),
                row.getBoolean("authenticated"),
                row.getString("reason"),
                new AuditEntry.About(
                        row.getString("instrument"),
                        row.getString("method"),
                        row.getString("sample"),
                        row.getString("run_id"),
                        row.getObject("revision", Integer.class),
                        row.getString("report")),
                row.getString("details"));
    }

    AuditEntry entry() {
        return new AuditEntry(
                at,
                Coded.parse(AuditAction.class, action).orElseThrow(),
                new Actor(user, Coded.parse(Via.class, via).orElseThrow(), authenticated),
                reason,
                about,
                Json.read(details.getBytes(UTF_8), AuditDetails.class));
    }

    /** Stored trails rest on this very form, so it can never change. */
    byte[] hashAfter(byte[] previous) {
        Hasher hasher = Hashing.sha256().newHasher().putBytes(previous);
        List<@Nullable Object> columns = Arrays.asList(
                chain,
                number,
                ChronoUnit.MICROS.between(Instant.EPOCH, at),
                action,
                user,
                via,
                authenticated,
                reason,
                about.instrument(),
                about.method(),
                about.sample(),
                about.runId(),
                about.revision(),
                about.report(),
                details);
        for (Object column : columns) {
            byte[] text = column == null ? new byte[0] : column.toString().getBytes(UTF_8);
            hasher.putInt(column == null ? -1 : text.length).putBytes(text);
        }
        return hasher.hash().asBytes();
    }

    /** What PostgreSQL would refuse or give back otherwise could never be verified. */
    private static @Nullable String storable(@Nullable String text) {
        return text == null ? null : new String(text.replace('\0', '\uFFFD').getBytes(UTF_8), UTF_8);
    }
}
