package io.eluate.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Range;
import com.microsoft.playwright.Page;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ArrivedRevisions;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.json.Json;
import io.eluate.method.Method;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.testing.Bench;
import io.eluate.wording.FactWording;
import io.eluate.wording.Language;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A line kept in memory as the store keeps it, which counts what evaluation reads. */
final class RememberedLine implements LineHistory {
    private Method method;
    private final Line line;
    private final List<AcceptedInput> revisions = new ArrayList<>();
    private final Map<String, Run> runs = new HashMap<>();
    private final Map<String, NavigableMap<Position, Checkpoint>> tracks = new HashMap<>();
    private final Map<String, List<Fact>> facts = new HashMap<>();
    private int reads;
    private List<Fact> stated = List.of();

    RememberedLine(Method method, Line line) {
        this.method = method;
        this.line = line;
    }

    /** As after a restart with a changed method file. */
    void redefine(Method other) {
        method = other;
    }

    /** Returns how many runs, memos and facts it took. */
    int receive(List<AcceptedInput> batch) {
        reads = 0;
        ArrivedRevisions admission = ArrivedRevisions.of(
                revisions, batch, new Intake(Bench.BUILT_IN, InputLimits.DEFAULT, Clock.systemUTC()));
        LineUpdate update = Evaluation.of(method, line, this, admission.changes());
        revisions.addAll(admission.fresh());
        admission
                .changes()
                .forEach(change -> runs.compute(
                        change.after().runId(),
                        (id, old) -> change.after().excluded() == null ? change.after() : null));
        update.checkpoints()
                .forEach(memo ->
                        track(memo.track()).compute(memo.position(), (at, old) -> memo.json() == null ? null : memo));
        var wording = new FactWording(method, line, Language.EN);
        update.facts()
                .forEach((owner, owned) ->
                        facts.put(owner, owned.stream().map(wording::fact).toList()));
        stated = update.facts().keySet().stream()
                .map(facts::get)
                .flatMap(List::stream)
                .toList();
        return reads + update.checkpoints().size() + update.facts().size();
    }

    /** The samples whose results the last batch worked out, changed or not. */
    List<String> restated() {
        return stated.stream()
                .map(Fact::content)
                .filter(Result.class::isInstance)
                .map(it -> ((Result) it).code().key())
                .sorted()
                .toList();
    }

    LineState state(Instant now) {
        return LineState.of(method, line, this, now);
    }

    /** As published. An id that stood twice would show twice. */
    List<String> facts() {
        return facts.values().stream()
                .flatMap(List::stream)
                .map(fact -> new String(fact.draft().issue(1), UTF_8))
                .sorted()
                .toList();
    }

    List<String> memos() {
        return tracks.values().stream()
                .flatMap(track -> track.values().stream())
                .map(memo -> memo.track() + memo.position() + new String(memo.json(), UTF_8))
                .sorted()
                .toList();
    }

    @Override
    public List<Run> runsOf(Set<Subject> subjects) {
        return throughJson(select(run -> subjects.contains(run.subject())));
    }

    @Override
    public List<Run> runsAt(Set<Instant> times) {
        return throughJson(select(run -> times.contains(run.position().at())));
    }

    @Override
    public Map<Position, String> sampleInjectionsIn(Range<Position> window) {
        return select(run -> run.purpose() instanceof Purpose.OfSample
                        && run.role().isInjection()
                        && window.contains(run.position()))
                .stream()
                .collect(toMap(Run::position, run -> run.subject().name()));
    }

    @Override
    public Set<String> spikesOf(Set<String> samples) {
        return samples(run -> run.purpose() instanceof Purpose.Spike spike && samples.contains(spike.spikeOf()));
    }

    @Override
    public Page page(String track, Position around, int size) {
        List<Checkpoint> before = track(track).headMap(around, false).descendingMap().values().stream()
                .limit(1)
                .toList();
        List<Checkpoint> from =
                track(track).tailMap(around, true).values().stream().limit(size).toList();
        reads += before.size() + from.size();
        return new Page(before, from);
    }

    /** As they would come from the database. */
    private static List<Run> throughJson(List<Run> runs) {
        return runs.stream().map(run -> Json.read(Json.bytes(run), Run.class)).toList();
    }

    private Set<String> samples(Predicate<Run> wanted) {
        return select(wanted).stream().map(run -> run.subject().name()).collect(toSet());
    }

    private List<Run> select(Predicate<Run> wanted) {
        List<Run> found = runs.values().stream().filter(wanted).toList();
        reads += found.size();
        return found;
    }

    private NavigableMap<Position, Checkpoint> track(String name) {
        return tracks.computeIfAbsent(name, key -> new TreeMap<>());
    }
}
