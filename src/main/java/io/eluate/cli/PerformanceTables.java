package io.eluate.cli;

import io.eluate.wording.PerformanceWording;
import java.io.PrintWriter;
import java.util.List;

/** A laboratory's own figures for a person at a terminal. */
final class PerformanceTables {
    private PerformanceTables() {}

    static void print(PerformanceWording figures, PrintWriter out) {
        out.append(figures.period()).append('\n');
        List<PerformanceWording.OfLine> lines = figures.lines();
        if (lines.isEmpty()) {
            out.append(figures.nothing()).append('\n');
        }
        for (PerformanceWording.OfLine line : lines) {
            heading(
                    line.instrument() + " · " + line.method().definition().id() + " · "
                            + line.method().standard(),
                    out);
            line.tables().forEach(table -> print(figures, table, out));
        }
        for (PerformanceWording.Proposal proposal : figures.proposals()) {
            heading(proposal.title(), out);
            out.append(proposal.advice()).append('\n');
            if (proposal.warning() != null) {
                out.append(proposal.warning()).append('\n');
            }
            // Not indented, so that it can be pasted.
            out.append('\n').append(proposal.yaml());
        }
    }

    private static void print(PerformanceWording figures, PerformanceWording.Table worded, PrintWriter out) {
        out.append("\n  ").append(worded.title()).append('\n');
        var table = new Table(worded.columns().stream()
                .map(PerformanceWording.Column::heading)
                .toArray(String[]::new));
        for (List<PerformanceWording.Cell> row : worded.rows()) {
            table.row(row.stream()
                    .map(cell -> (cell.text() + " " + figures.verdict(cell)).strip())
                    .toArray(String[]::new));
        }
        table.print(out);
        if (!worded.rows().isEmpty() && !worded.notes().isEmpty()) {
            out.append('\n');
        }
        worded.notes().forEach(note -> out.append("  ").append(note).append('\n'));
    }

    private static void heading(String title, PrintWriter out) {
        out.append("\n" + title + "\n" + "─".repeat(title.length()) + "\n");
    }
}
