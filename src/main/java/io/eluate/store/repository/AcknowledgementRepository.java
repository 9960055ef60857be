package io.eluate.store.repository;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.run.Line;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What analysts have said of alerts, and the alerts that still wait for that. */
@Singleton
public final class AcknowledgementRepository {
    /** It answers one revision: an alert that changes afterwards is open again. */
    public record Acknowledgement(int revision, Instant at, String analyst, String cause, String action) {}

    /** How many of a line's alerts are open, and the newest of them. */
    public record Open(int count, List<Published<Alert>> newest) {
        public static final Open NONE = new Open(0, List.of());
    }

    private record Row(int count, Published<Alert> alert) {}

    private final Transactions transactions;

    AcknowledgementRepository(Transactions transactions) {
        this.transactions = transactions;
    }

    public void add(String alertId, Acknowledgement it) {
        transactions.run(sql -> sql.execute(
                "INSERT INTO acknowledgement VALUES (?, ?, ?::timestamptz, ?, ?, ?)",
                alertId,
                it.revision(),
                Sql.time(it.at()),
                it.analyst(),
                it.cause(),
                it.action()));
    }

    /** By alert, oldest first. */
    public ListMultimap<String, Acknowledgement> of(Collection<String> alertIds) {
        List<Map.Entry<String, Acknowledgement>> rows = transactions.call(sql -> sql.query(
                "SELECT * FROM acknowledgement WHERE fact_id = ANY (?::text[]) ORDER BY at",
                row -> Map.entry(
                        row.getString("fact_id"),
                        new Acknowledgement(
                                row.getInt("revision"),
                                Sql.instant(row, "at"),
                                row.getString("analyst"),
                                row.getString("cause"),
                                row.getString("action"))),
                Sql.texts(alertIds)));
        return ImmutableListMultimap.copyOf(rows);
    }

    public Map<Line, Open> open(int newest) {
        List<Row> rows = transactions.call(sql -> sql.query(
                """
                SELECT total, body FROM (
                    SELECT id AS fact_id, revision, count(*) OVER line AS total,
                        row_number() OVER (line ORDER BY acquired_at DESC, id DESC) AS place
                    FROM fact WHERE type = 'alert' AND state = 'current' AND %s
                    WINDOW line AS (PARTITION BY instrument, method)) ranked
                JOIN fact_revision USING (fact_id, revision) WHERE place <= ? ORDER BY place""".formatted(FactRepository.UNACKNOWLEDGED),
                row -> new Row(row.getInt(1), Published.read(row.getBytes(2), Alert.class)),
                newest));
        return Map.copyOf(Maps.transformValues(
                rows.stream().collect(Collectors.groupingBy(row -> row.alert().line())),
                ofLine -> new Open(ofLine.get(0).count(), Lists.transform(ofLine, Row::alert))));
    }
}
