package io.eluate.line;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import io.eluate.run.Change;
import io.eluate.run.Position;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A line's runs: the archive's, with the changes laid over them. */
final class Roster {
    /** A subject's runs, in order, before the changes and after them. */
    record Group(Subject subject, List<Run> before, List<Run> now) {
        String name() {
            return subject.name();
        }
    }

    private final Archive archive;
    private final NavigableMap<Position, String> ofChangedSamples = new TreeMap<>();
    private final Set<String> replaced = new HashSet<>();
    private final Set<Subject> touched = new LinkedHashSet<>();
    private final ListMultimap<Subject, Run> arriving = ArrayListMultimap.create();

    Roster(Archive archive, List<Change> changes) {
        this.archive = archive;
        for (Change change : changes) {
            replaced.add(change.after().runId());
            if (change.before() != null && change.before().excluded() == null) {
                touched.add(change.before().subject());
            }
            if (change.after().excluded() == null) {
                touched.add(change.after().subject());
                arriving.put(change.after().subject(), change.after());
            }
        }
    }

    /** The subjects that gained, lost or changed a run. */
    List<Group> changed() {
        List<Group> groups = groups(touched);
        groups.stream()
                .filter(group -> group.subject().kind() == Subject.Kind.SAMPLE)
                .forEach(sample -> sample.now().forEach(run -> ofChangedSamples.put(run.position(), sample.name())));
        return groups;
    }

    Set<String> spikesStoredOf(Set<String> samples) {
        return samples.isEmpty() ? Set.of() : archive.spikesOf(samples);
    }

    /** The samples injected in a window as the line is now, in the order of their ids. Call {@link #changed()} first. */
    List<String> samplesIn(Range<Position> window) {
        Stream<String> unchanged =
                archive.samplesInjectedIn(window).stream().filter(sample -> !touched.contains(Subject.sample(sample)));
        return Stream.concat(unchanged, Maps.subMap(ofChangedSamples, window).values().stream())
                .distinct()
                .sorted()
                .toList();
    }

    List<Group> samples(Set<String> ids) {
        return groups(ids.stream().map(Subject::sample).collect(toCollection(LinkedHashSet::new)));
    }

    /** By the archive alone: a sample with a changed run is evaluated anyway. */
    Set<String> samplesStoredIn(RangeSet<Position> windows) {
        return windows.asRanges().stream()
                .flatMap(window -> archive.samplesInjectedIn(window).stream())
                .collect(toCollection(TreeSet::new));
    }

    private List<Group> groups(Set<Subject> subjects) {
        ListMultimap<Subject, Run> stored =
                Multimaps.index(subjects.isEmpty() ? List.of() : archive.runsOf(subjects), Run::subject);
        return subjects.stream()
                .map(subject -> new Group(
                        subject,
                        inOrder(stored.get(subject).stream()),
                        inOrder(Stream.concat(
                                stored.get(subject).stream().filter(run -> !replaced.contains(run.runId())),
                                arriving.get(subject).stream()))))
                .toList();
    }

    private static List<Run> inOrder(Stream<Run> runs) {
        return runs.sorted(comparing(Run::position)).toList();
    }
}
