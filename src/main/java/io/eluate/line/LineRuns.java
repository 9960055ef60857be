package io.eluate.line;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.Sets;
import io.eluate.run.Change;
import io.eluate.run.Code;
import io.eluate.run.Position;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A line's runs that take part: the history's, with the changes laid over them. */
final class LineRuns {
    private final LineHistory history;
    private final RunGroups uses;
    private final Duplicates duplicates;
    private final List<Duplicates.Move> moves;
    private final Set<String> moved = new HashSet<>();
    private final ListMultimap<Subject, Run> leaving = ArrayListMultimap.create();
    private final ListMultimap<Subject, Run> arriving = ArrayListMultimap.create();
    private final NavigableMap<Position, String> arrivingInjections = new TreeMap<>();
    private final Map<Subject, RunGroups.Group> loaded = new HashMap<>();
    private final List<RunGroups.Group> changed;

    LineRuns(LineHistory history, RunGroups uses, Duplicates duplicates, List<Change> changes) {
        this.history = history;
        this.uses = uses;
        this.duplicates = duplicates;
        this.moves = duplicates.settle(changes);
        var touched = new LinkedHashSet<Subject>();
        changes.forEach(change -> moved.add(change.after().runId()));
        for (Duplicates.Move move : moves) {
            moved.add(move.runId());
            if (move.before() != null) {
                touched.add(move.before().subject());
                leaving.put(move.before().subject(), move.before());
            }
            Run run = move.after();
            if (run != null) {
                touched.add(run.subject());
                arriving.put(run.subject(), run);
                if (run.purpose() instanceof Purpose.OfSample part && run.role().isInjection()) {
                    arrivingInjections.put(run.position(), part.sample());
                }
            }
        }
        this.changed = groups(touched);
        uses.note(changed);
    }

    List<Duplicates.Move> moves() {
        return moves;
    }

    /** The subjects that gained, lost or changed a run. */
    List<RunGroups.Group> changed() {
        return changed;
    }

    /** The tests with an injection in any of the windows. */
    List<RunGroup> testsIn(RangeSet<Position> windows) {
        var injections = new HashMap<Position, String>();
        windows.asRanges().forEach(window -> injections.putAll(injectionsIn(window)));
        return testsWith(injections);
    }

    /** The tests that these injections, each given with its sample, are part of. */
    List<RunGroup> testsWith(Map<Position, String> injections) {
        return samples(injections.values()).stream()
                .flatMap(group -> group.now().stream())
                .filter(test -> test.runs().stream().anyMatch(run -> injections.containsKey(run.position())))
                .toList();
    }

    /** In the order of their ids. */
    List<String> samplesIn(Range<Position> window) {
        return injectionsIn(window).values().stream().distinct().sorted().toList();
    }

    /** The test that a spike is held against. */
    Optional<RunGroup> unspiked(RunGroup test) {
        return spiked(test).flatMap(group -> RunGroups.nearest(group.now(), test.first()));
    }

    /** The spikes that are held against one of these tests, or against another than they were. */
    List<RunGroup> spikesOf(Collection<RunGroup> tests, Collection<RunGroup> stale) {
        Set<String> names = Stream.concat(tests.stream(), stale.stream())
                .map(test -> test.code().name())
                .collect(toSet());
        Set<Code> codes = tests.stream().map(RunGroup::code).collect(toSet());
        return samples(history.spikesOf(names)).stream()
                .flatMap(group -> group.now().stream())
                .filter(spike -> spiked(spike)
                        .filter(group -> {
                            Optional<RunGroup> now = RunGroups.nearest(group.now(), spike.first());
                            return now.map(RunGroup::code)
                                            .filter(codes::contains)
                                            .isPresent()
                                    || !now.equals(RunGroups.nearest(group.before(), spike.first()));
                        })
                        .isPresent())
                .toList();
    }

    /** Reads together what {@link #unspiked} would read one by one. */
    void loadUnspiked(Collection<RunGroup> tests) {
        samples(tests.stream().flatMap(test -> spikeOf(test).stream()).toList());
    }

    RunGroups.Group group(Subject subject) {
        return groups(Set.of(subject)).get(0);
    }

    private Optional<RunGroups.Group> spiked(RunGroup test) {
        return spikeOf(test).map(name -> group(Subject.sample(name)));
    }

    private static Optional<String> spikeOf(RunGroup test) {
        return test.first().purpose() instanceof Purpose.Spike spike ? Optional.of(spike.spikeOf()) : Optional.empty();
    }

    private Map<Position, String> injectionsIn(Range<Position> window) {
        var injections = new HashMap<>(Maps.filterKeys(history.sampleInjectionsIn(window), this::stays));
        injections.putAll(Maps.subMap(arrivingInjections, window));
        return injections;
    }

    /** Whether a stored run takes part, as it did before the changes. */
    private boolean stays(Position stored) {
        return !moved.contains(stored.runId()) && !duplicates.contain(stored);
    }

    private List<RunGroups.Group> samples(Collection<String> ids) {
        return groups(ids.stream().sorted().map(Subject::sample).collect(toCollection(LinkedHashSet::new)));
    }

    private List<RunGroups.Group> groups(Set<Subject> subjects) {
        Set<Subject> unread = Set.copyOf(Sets.difference(subjects, loaded.keySet()));
        ListMultimap<Subject, Run> stored = Multimaps.index(
                history.runsOf(unread).stream()
                        .filter(run -> stays(run.position()))
                        .iterator(),
                Run::subject);
        for (Subject subject : unread) {
            List<RunGroup> before = uses.stored(inOrder(stored.get(subject), leaving.get(subject)));
            boolean touched = leaving.containsKey(subject) || arriving.containsKey(subject);
            List<RunGroup> now = touched ? uses.due(inOrder(stored.get(subject), arriving.get(subject))) : before;
            loaded.put(subject, new RunGroups.Group(subject, before, now));
        }
        return subjects.stream()
                .map(subject -> requireNonNull(loaded.get(subject)))
                .toList();
    }

    private static List<Run> inOrder(List<Run> some, List<Run> others) {
        return Stream.concat(some.stream(), others.stream())
                .sorted(comparing(Run::position))
                .toList();
    }
}
