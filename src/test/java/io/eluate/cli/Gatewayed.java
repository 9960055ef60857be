package io.eluate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code eluate gateway} did. */
record Gatewayed(int status, String out, String err) {
    static Gatewayed of(Path exports, String... flags) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.commandLine()
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(
                                Stream.of(
                                        "gateway",
                                        exports.toString(),
                                        "--instrument=hplc-1",
                                        "--method=gost-r-53766",
                                        "--settle=0",
                                        "--format=json",
                                        "--data-dir=" + exports.resolveSibling("memory")),
                                Stream.of(flags))
                        .toArray(String[]::new));
        return new Gatewayed(status, out.toString(), err.toString());
    }

    /** A simulated export of one injection. */
    static String export(String name, String acquired, double area) {
        return """
                [Header]
                Application Name\tLabSolutions

                [Sample Information]
                Acquired\t%s
                Sample Name\t%s

                [Peak Table(Detector A)]
                # of Peaks\t1
                Peak#\tR.Time\tArea\tHeight\tName
                1\t8.14\t%s\t100\tGlucose
                """.formatted(acquired, name, area);
    }

    List<JsonNode> runs() {
        return new Evaluated(status, out, err).facts();
    }

    /** For each run, what these JSON pointers lead to, with spaces between and a dash for nothing. */
    List<String> runs(String... pointers) {
        return runs().stream()
                .map(run -> Stream.of(pointers)
                        .map(run::at)
                        .map(node ->
                                node.isMissingNode() ? "-" : node.toString().replace("\"", ""))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** With the dilution and the volume that were typed into the instrument's software. */
    static String export(String name, int hour, String dilution, int volume) {
        return export(
                name + "\nDilution Factor\t" + dilution + "\nInjection Volume\t" + volume,
                "2026-03-02 " + hour + ":00",
                1500);
    }
}
