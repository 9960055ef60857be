package io.eluate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.embedded.Database;
import io.eluate.store.Sql;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** A look into the service's database, on a new connection each time. */
record Tables(String url, String password) {
    long runs() throws SQLException {
        return count("run");
    }

    long count(String table) throws SQLException {
        return Long.parseLong(column("SELECT count(*) FROM " + table).get(0));
    }

    /** Each fact's latest revision, as it was published. */
    List<String> facts() throws SQLException {
        return column(
                "SELECT body FROM fact JOIN fact_revision issued ON fact_id = id AND issued.revision = fact.revision",
                row -> new String(Sql.json(row, "body"), UTF_8));
    }

    /** The types of the facts in the outbox. */
    List<String> waitingTypes() throws SQLException {
        return column("SELECT DISTINCT type FROM outbox JOIN fact ON fact.id = fact_id");
    }

    void execute(String sql) throws SQLException {
        try (var connection = connect();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private List<String> column(String query) throws SQLException {
        return column(query, row -> row.getString(1));
    }

    private List<String> column(String query, Sql.RowReader<String> reader) throws SQLException {
        try (var connection = connect();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(query)) {
            var values = new ArrayList<String>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(url, Database.USER, password);
    }
}
