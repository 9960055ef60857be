package io.eluate.cli;

import static java.util.stream.Collectors.joining;

import io.eluate.fact.Difference;
import io.eluate.fact.Recomputation;
import io.eluate.store.batch.RecomputationOutcome;
import io.eluate.store.batch.RecomputationOutcome.FactCounts;
import io.eluate.store.batch.Recomputer;
import io.eluate.web.RecomputationPreview;
import io.eluate.web.RecomputationPreview.DifferingEntry;
import io.eluate.web.RecomputationPreview.DifferingResult;
import io.eluate.web.RecomputationPreview.EntryReading;
import io.eluate.web.RecomputationPreview.RejectedRevision;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recomputation and its preview, for a terminal. */
final class RecomputationTables {
    private final PrintWriter out;

    RecomputationTables(PrintWriter out) {
        this.out = out;
    }

    void print(RecomputationPreview preview) {
        RecomputationOutcome outcome = preview.outcome();
        out.printf("A preview under the definition %s. Nothing has changed.%n", outcome.definition());
        printResults(preview.results());
        printUnlisted(outcome.results().differing() - preview.results().size());
        printRejected(preview.rejectedRuns());
        printUnlisted(outcome.runs().rejected() - preview.rejectedRuns().size());
        printCounts(outcome);
        out.printf(
                "%n%s, repeat the command with: --apply %s --reason \"…\"%n",
                outcome.revisions() == 0
                        ? "No fact would change. To record that the line holds under this definition"
                        : "To revise these facts",
                outcome.digest());
    }

    void print(Recomputer.Applied applied) {
        Recomputation done = applied.recomputation();
        out.printf("Recomputed by %s under the definition %s: %s%n", done.analyst(), done.definition(), done.reason());
        printCounts(applied.outcome());
    }

    private void printResults(List<DifferingResult> results) {
        var table = new Table("sample", "injected", "result", "analyte", "before", "after");
        for (DifferingResult result : results) {
            String injected = result.acquiredAt().toString();
            String difference = result.difference().code();
            if (result.entries().isEmpty()) {
                table.row(
                        result.sample(),
                        injected,
                        difference,
                        "",
                        "",
                        result.difference() == Difference.CHANGED ? "the same statuses and values" : "");
            }
            for (DifferingEntry entry : result.entries()) {
                table.row(
                        result.sample(),
                        injected,
                        difference,
                        entry.analyte(),
                        text(entry.before()),
                        text(entry.after()));
            }
        }
        table.print(out);
    }

    private static String text(@Nullable EntryReading entry) {
        if (entry == null) {
            return "—";
        }
        String reading = entry.reason() != null
                ? entry.status() + ", " + entry.reason()
                : entry.text() + ", " + (entry.value() == null ? entry.status() : entry.basis());
        return entry.flags().isEmpty() ? reading : reading + " " + entry.flags();
    }

    private void printRejected(List<RejectedRevision> runs) {
        var table = new Table("rejected run", "revision", "effect", "problems");
        for (RejectedRevision run : runs) {
            table.row(
                    run.runId(),
                    Integer.toString(run.revision()),
                    run.counts() ? "would be excluded" : "none: it does not count",
                    run.problems().stream()
                            .map(it -> it.field() + ": " + it.message())
                            .collect(joining("; ")));
        }
        table.print(out);
    }

    private void printUnlisted(int count) {
        if (count > 0) {
            out.printf("  and %d more%n", count);
        }
    }

    private void printCounts(RecomputationOutcome outcome) {
        var table = new Table("facts", "changed", "added", "withdrawn", "unchanged");
        addRow(table, "results", outcome.results());
        addRow(table, "calibrations", outcome.calibrations());
        addRow(table, "checks", outcome.checks());
        addRow(table, "alerts", outcome.alerts());
        // A service of an earlier release counts none.
        if (outcome.conformity() != null) {
            addRow(table, "conformity", outcome.conformity());
        }
        table.print(out);
        RecomputationOutcome.RunCounts runs = outcome.runs();
        out.printf(
                "%nRevisions of runs: %d stored, %d read differently, %d rejected.%n",
                runs.stored(), runs.readDifferently(), runs.rejected());
        if (runs.excluded() > 0) {
            out.printf(
                    "Rejected runs that have counted so far, and that recomputing keeps but excludes: %d.%n",
                    runs.excluded());
        }
        if (outcome.releasedReports() > 0) {
            out.printf("Released reports that may go in doubt: %d.%n", outcome.releasedReports());
        }
        if (outcome.reopenedAlerts() > 0) {
            out.printf("Acknowledged alerts that change, and so are open again: %d.%n", outcome.reopenedAlerts());
        }
    }

    private static void addRow(Table table, String facts, FactCounts counts) {
        table.row(
                facts,
                Integer.toString(counts.changed()),
                Integer.toString(counts.added()),
                Integer.toString(counts.withdrawn()),
                Integer.toString(counts.unchanged()));
    }
}
