package io.eluate.line;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.run.Change;
import io.eluate.run.Peak;
import io.eluate.run.Position;
import io.eluate.run.Run;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps an injection that was sent under several run ids from counting more than once. */
final class Duplicates {
    /** A run as it took part before some changes, and as it does after them. It is absent where it takes no part. */
    record Move(
            String runId, @Nullable Run before, @Nullable Run after) {}

    /** A peak, whatever was made of its name. */
    private record Measured(
            double area,
            @Nullable Double retentionMin,
            @Nullable String name) {
        static Measured of(Peak peak) {
            String name = peak.analyte() != null ? peak.analyte() : peak.name();
            return new Measured(peak.area(), peak.retentionMin(), peak.retentionMin() == null ? name : null);
        }
    }

    /** From the unedited peaks, or a copy would begin to count as a replicate once either is corrected by hand. */
    private record Fingerprint(Instant at, Multiset<Measured> peaks) {
        static Fingerprint of(Run run) {
            return new Fingerprint(
                    run.position().at(), HashMultiset.create(Lists.transform(run.uneditedPeaks(), Measured::of)));
        }
    }

    private final LineHistory history;
    private final FactCollector collector;

    /** The id of the run that each duplicate repeats. */
    private final CheckpointSeries<String> originals;

    Duplicates(LineHistory history, Checkpoints checkpoints, FactCollector collector) {
        this.history = history;
        this.collector = collector;
        this.originals = checkpoints.series("duplicates", String.class);
    }

    boolean contain(Position position) {
        return originals.at(position).isPresent();
    }

    /** What the changes come to. They may make a stored run a duplicate, or let one count again. */
    List<Move> settle(List<Change> changes) {
        var before = new HashMap<String, Run>();
        var after = new HashMap<String, Run>();
        var revised = new LinkedHashSet<String>();
        for (Change change : changes) {
            revised.add(change.after().runId());
            Optional.ofNullable(change.before())
                    .filter(run -> run.excluded() == null)
                    .ifPresent(run -> before.put(run.runId(), run));
            Optional.of(change.after())
                    .filter(run -> run.excluded() == null)
                    .ifPresent(run -> after.put(run.runId(), run));
        }
        Set<Instant> times = Stream.concat(before.values().stream(), after.values().stream())
                .map(run -> run.position().at())
                .collect(toSet());
        for (Run run : history.runsAt(times)) {
            if (revised.add(run.runId())) {
                before.put(run.runId(), run);
                after.put(run.runId(), run);
            }
        }
        before.values().removeIf(this::unmark);
        var firsts = new HashMap<Fingerprint, Run>();
        for (Run run : after.values().stream().sorted(comparing(Run::position)).toList()) {
            Run original = run.uneditedPeaks().isEmpty() ? null : firsts.putIfAbsent(Fingerprint.of(run), run);
            if (original != null) {
                mark(run, original);
                after.remove(run.runId());
            }
        }
        return revised.stream()
                .map(id -> new Move(id, before.get(id), after.get(id)))
                .filter(move -> !Objects.equals(move.before(), move.after()))
                .toList();
    }

    /** Says whether the run was a duplicate. */
    private boolean unmark(Run run) {
        boolean was = contain(run.position());
        if (was) {
            originals.set(run.position(), null);
            collector.replace(owner(run));
        }
        return was;
    }

    private void mark(Run run, Run original) {
        originals.set(run.position(), original.runId());
        collector.add(
                owner(run),
                Finding.aboutRun(Rule.DUPLICATE_INJECTION, run, null)
                        .diagnosed(Fault.SENT_TWICE.in(run).of(original.runId()))
                        .warning());
    }

    private String owner(Run run) {
        return originals.name() + "@" + run.runId();
    }
}
