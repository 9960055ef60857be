package io.eluate.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import io.eluate.release.Report;
import io.eluate.review.RefusedException;
import io.eluate.review.ReportReleaser;
import io.eluate.review.ReportSubmitter;
import io.eluate.simulation.DemoSamples;
import io.eluate.simulation.SimulatedRun;
import io.eluate.store.Direction;
import io.eluate.store.report.ReportReader;
import io.eluate.wording.Language;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The demo's last act: reports are submitted and released, and a late correction puts one in doubt. */
final class DemoReview {
    /** Nobody has logged in, and the reports say so. */
    private static final Actor LOCAL = new Actor("local", Via.COMMAND, false);

    private final ReportSubmitter submitter =
            CDI.current().select(ReportSubmitter.class).get();
    private final ReportReleaser releaser =
            CDI.current().select(ReportReleaser.class).get();
    private final ReportReader reports =
            CDI.current().select(ReportReader.class).get();
    private final Language language;

    DemoReview(Language language) {
        this.language = language;
    }

    /** Returns the late correction to send. A second showing finds its reports there, and has none. */
    List<SimulatedRun> release(List<SimulatedRun> runs) {
        if (!all().isEmpty()) {
            return List.of();
        }
        Iterator<Report> juices = DemoSamples.orangeJuices(runs).stream()
                .flatMap(sample -> submit(sample).stream())
                .iterator();
        List<Report> submitted = ImmutableList.copyOf(Iterators.limit(juices, 3));
        List<Report> toRelease = Stream.concat(submitted.stream().limit(2), submit(DemoSamples.MISLABELLED).stream())
                .toList();
        for (Report report : toRelease) {
            var unused = releaser.release(
                    report.id(),
                    LOCAL,
                    report.concerns().isEmpty() ? null : "Simulated review: the peaks and the controls are in order.",
                    null);
        }
        return submitted.size() < 2
                ? List.of()
                : DemoSamples.lateCorrection(runs, submitted.get(1).submission().sample());
    }

    void show(Consumer<String> out) {
        for (Report report : all()) {
            out.accept("%-7s %-9s %-11s %s"
                    .formatted(
                            report.number() == null ? "report" : "No. " + report.number(),
                            report.state().code(),
                            report.submission().sample(),
                            report.submission().conformity().stream()
                                    .map(statement -> statement.specification() + ": "
                                            + statement.outcome().code())
                                    .collect(joining(" | "))));
        }
    }

    private List<Report> all() {
        return reports.page(null, null, Direction.OLDEST_FIRST, null, 20).reports();
    }

    /** Under some seeds a sample has no final result. */
    private Optional<Report> submit(String sample) {
        try {
            return Optional.of(
                    submitter.submit(new ReportSubmitter.Order(sample, Map.of(), language, true, null, null), LOCAL));
        } catch (RefusedException notFinal) {
            return Optional.empty();
        }
    }
}
