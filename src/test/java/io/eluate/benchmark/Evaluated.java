package io.eluate.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.simulation.SimulatedRun;
import io.eluate.store.Sql;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs {@code eluate evaluate} as a process. */
final class Evaluated {
    private static final Pattern REVISION = Pattern.compile("\"revision\":\\d+");

    private Evaluated() {}

    /** A digest of each fact, less its revision number. */
    static Set<String> facts(Rig rig, List<SimulatedRun> runs, int heapMb) throws Exception {
        Path file = Path.of("target", "benchmark-runs.jsonl");
        Files.write(file, Lists.transform(runs, SimulatedRun::json));
        Process evaluate = rig.start(
                rig.java(heapMb, List.of("-jar", Contender.JAR, "evaluate", "--format=json", file.toString())));
        Set<String> facts;
        try (BufferedReader lines = evaluate.inputReader(UTF_8)) {
            facts = lines.lines().map(Evaluated::digest).collect(Collectors.toSet());
        }
        Files.delete(file);
        if (evaluate.waitFor() != 0 || facts.isEmpty()) {
            throw new IllegalStateException("evaluate ended with " + evaluate.exitValue());
        }
        return facts;
    }

    /** Without the reports, which people make and evaluate does not. */
    static Set<String> stored(Rig rig) throws SQLException {
        var facts = new HashSet<String>();
        rig.database.setAutoCommit(false);
        try (var statement = rig.database.createStatement()) {
            statement.setFetchSize(1000);
            ResultSet rows = statement.executeQuery(
                    "SELECT body FROM fact JOIN fact_revision last ON fact_id = id AND last.revision = fact.revision WHERE state = 'current' AND type <> 'report'");
            while (rows.next()) {
                facts.add(digest(new String(Sql.json(rows, "body"), UTF_8)));
            }
        }
        rig.database.setAutoCommit(true);
        return facts;
    }

    private static String digest(String fact) {
        return Json.digestOf(REVISION.matcher(fact).replaceFirst("").getBytes(UTF_8));
    }
}
