package io.eluate.store.backup;

import static java.util.stream.Collectors.joining;

import io.eluate.store.Sql;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The first entry of a backup. Each table follows as {@code <name>.tsv}, in the text format of PostgreSQL's COPY.
 *
 * @param schema the version of the last migration
 */
public record Manifest(int format, int schema, Instant takenAt, List<Table> tables) {
    static final String ENTRY = "eluate-backup.json";
    static final int FORMAT = 1;

    /** Eluate's own, since the schema may be shared with other programs. Left out are the relay's lease and offsets, which belong to one broker, and the sender key, which is a secret. */
    public static final List<String> TABLES = List.of(
            "acknowledgement",
            "audit_chain",
            "audit_entry",
            "definition",
            "definition_in_force",
            "earlier_decoding",
            "fact",
            "fact_revision",
            "line",
            "memo",
            "outbox",
            "recomputation",
            "report",
            "report_file",
            "report_result",
            "run");

    public record Table(String name, List<String> columns, long rows) {
        String entry() {
            return name + ".tsv";
        }

        /** As COPY names it. */
        String target() {
            return name + columns.stream().collect(joining("\", \"", " (\"", "\")"));
        }
    }

    public String summary() {
        return "Runs: %d. Facts: %d. Acknowledgements: %d. Reports: %d. Entries of the audit trail: %d."
                .formatted(
                        rowsOf("run"),
                        rowsOf("fact") - rowsOf("report"),
                        rowsOf("acknowledgement"),
                        rowsOf("report"),
                        rowsOf("audit_entry"));
    }

    long rowsOf(String table) {
        return tables.stream()
                .filter(it -> it.name().equals(table))
                .mapToLong(Table::rows)
                .sum();
    }

    /** Those that the database has at its version, as they are now. */
    static List<Table> tablesIn(Sql sql) {
        var tables = new ArrayList<Table>();
        for (String name : TABLES) {
            List<String> columns = sql.query(
                    "SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum",
                    row -> row.getString(1),
                    name);
            if (!columns.isEmpty()) {
                tables.add(new Table(
                        name,
                        columns,
                        sql.query("SELECT count(*) FROM " + name, row -> row.getLong(1))
                                .get(0)));
            }
        }
        return tables;
    }
}
