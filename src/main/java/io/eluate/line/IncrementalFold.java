package io.eluate.line;

import com.fasterxml.jackson.databind.JavaType;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.json.Json;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fold along a line that keeps its state after every input. After an edit it folds again from there, and stops as soon
 * as the state is what it was: nothing further on can have changed. That is what bounds the work of a late run. Edits
 * take effect only in {@link #refold}, so {@link #before} and {@link #after} are read after it.
 */
final class IncrementalFold<I, S> {
    /** An input, the state that it leaves, and whether it gave any findings. */
    record Link<I, S>(I input, S after, boolean found) {}

    @FunctionalInterface
    interface Folder<I, S> {
        S step(Position at, I input, S before, List<Finding> findings);

        /** Takes back what a step did besides giving a state and findings. */
        default void undo(Position at, I input) {}

        /** Says that {@code before} now leads to another state than was in force after this position. */
        default void diverged(Position at, S before, S was, S now) {}
    }

    private final CheckpointSeries<Link<I, S>> links;
    private final S initial;
    private final FactCollector collector;
    private final NavigableMap<Position, Optional<I>> edits = new TreeMap<>();

    IncrementalFold(CheckpointSeries<Link<I, S>> links, S initial, FactCollector collector) {
        this.links = links;
        this.initial = initial;
        this.collector = collector;
    }

    static JavaType linkType(Class<?> input, Class<?> state) {
        return Json.MAPPER.getTypeFactory().constructParametricType(Link.class, input, state);
    }

    void put(Position at, I input) {
        edits.put(at, Optional.of(input));
    }

    /** Gives way to a {@link #put} at the same position, before or after. */
    void remove(Position at) {
        edits.putIfAbsent(at, Optional.empty());
    }

    /** Removes the input that stands here once the edits are made, and returns it. */
    I take(Position at) {
        Optional<I> edited = edits.put(at, Optional.empty());
        return (edited != null ? edited : links.at(at).map(Link::input)).orElseThrow();
    }

    /** Those between two positions, as they stand once the edits are made. */
    NavigableMap<Position, I> inputsBetween(Position from, Position to) {
        var inputs = new TreeMap<Position, I>();
        links.following(from)
                .takeWhile(link -> link.getKey().compareTo(to) < 0)
                .forEach(link -> inputs.put(link.getKey(), link.getValue().input()));
        edits.subMap(from, false, to, false)
                .forEach((at, input) -> inputs.compute(at, (key, old) -> input.orElse(null)));
        return inputs;
    }

    S before(Position at) {
        return links.before(at).map(link -> link.getValue().after()).orElse(initial);
    }

    /** The links after a position, each read when it is asked for. */
    Stream<Map.Entry<Position, Link<I, S>>> after(Position at) {
        return links.following(at);
    }

    /** Applies the edits, and returns where the state in force has changed. */
    RangeSet<Position> refold(Folder<I, S> folder) {
        edits.entrySet()
                .removeIf(edit -> edit.getValue().equals(links.at(edit.getKey()).map(Link::input)));
        RangeSet<Position> changed = TreeRangeSet.create();
        while (!edits.isEmpty()) {
            Position at = edits.firstKey();
            S state = before(at);
            S was = state;
            while (at != null) {
                Optional<Link<I, S>> old = links.at(at);
                was = old.map(Link::after).orElse(was);
                S before = state;
                state = relink(at, old, before, folder);
                if (state.equals(was)) {
                    break;
                }
                folder.diverged(at, before, was, state);
                Position next = next(at);
                changed.add(LineIntervals.between(at, next));
                at = next;
            }
        }
        return changed;
    }

    private S relink(Position at, Optional<Link<I, S>> old, S before, Folder<I, S> folder) {
        String owner = links.name() + "@" + at.runId();
        old.ifPresent(link -> folder.undo(at, link.input()));
        if (old.filter(Link::found).isPresent()) {
            collector.replace(owner);
        }
        Optional<I> input = edits.containsKey(at) ? edits.remove(at) : old.map(Link::input);
        if (input.isEmpty()) {
            links.set(at, null);
            return before;
        }
        var findings = new ArrayList<Finding>();
        S after = folder.step(at, input.get(), before, findings);
        links.set(at, new Link<>(input.get(), after, !findings.isEmpty()));
        findings.forEach(finding -> collector.add(owner, finding));
        return after;
    }

    private @Nullable Position next(Position at) {
        Position edited = edits.higherKey(at);
        return links.after(at)
                .map(Map.Entry::getKey)
                .filter(linked -> edited == null || linked.compareTo(edited) < 0)
                .orElse(edited);
    }
}
