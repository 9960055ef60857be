package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.google.common.collect.Iterables;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.json.Json;
import io.eluate.run.Position;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values at positions along a line, read from the history a page at a time and only where they are asked for. Changes are
 * held here until {@link #changes()} hands them over.
 */
final class CheckpointSeries<T> {
    private static final int LARGEST_PAGE = 512;

    private final LineHistory history;
    private final String name;
    private final JavaType type;
    private final NavigableMap<Position, T> values = new TreeMap<>();
    private final Set<Position> written = new TreeSet<>();

    /** Where {@link #values} is the whole truth. */
    private final RangeSet<Position> known = TreeRangeSet.create();

    private int pageSize = 2;

    CheckpointSeries(LineHistory history, String name, JavaType type) {
        this.history = history;
        this.name = name;
        this.type = type;
    }

    String name() {
        return name;
    }

    Optional<T> at(Position position) {
        if (!known.contains(position)) {
            load(position);
        }
        return Optional.ofNullable(values.get(position));
    }

    Optional<Map.Entry<Position, T>> before(Position position) {
        while (true) {
            Map.Entry<Position, T> found = values.lowerEntry(position);
            Range<Position> between =
                    found == null ? Range.lessThan(position) : Range.closedOpen(found.getKey(), position);
            if (known.encloses(between)) {
                return Optional.ofNullable(found);
            }
            load(known.complement().subRangeSet(between).span().upperEndpoint());
        }
    }

    Optional<Map.Entry<Position, T>> after(Position position) {
        while (true) {
            Map.Entry<Position, T> found = values.higherEntry(position);
            Range<Position> between = LineIntervals.between(position, found == null ? null : found.getKey());
            if (known.encloses(between)) {
                return Optional.ofNullable(found);
            }
            load(known.complement().subRangeSet(between).span().lowerEndpoint());
        }
    }

    /** In order, each read only when it is asked for. */
    Stream<Map.Entry<Position, T>> following(Position position) {
        return Stream.iterate(
                        after(position),
                        Optional::isPresent,
                        found -> after(found.orElseThrow().getKey()))
                .map(Optional::orElseThrow);
    }

    /** Sets the value, or with null removes it. */
    void set(Position position, @Nullable T value) {
        if (!at(position).equals(Optional.ofNullable(value))) {
            values.compute(position, (at, old) -> value);
            written.add(position);
        }
    }

    Stream<Checkpoint> changes() {
        return written.stream().map(position -> {
            T value = values.get(position);
            return new Checkpoint(name, position, value == null ? null : Json.bytes(value, type));
        });
    }

    private void load(Position around) {
        LineHistory.Page page = history.page(name, around, pageSize);
        for (Checkpoint checkpoint : Iterables.concat(page.before(), page.from())) {
            if (!known.contains(checkpoint.position())) {
                values.put(checkpoint.position(), Json.read(requireNonNull(checkpoint.json()), type));
            }
        }
        known.add(
                page.before().isEmpty()
                        ? Range.atMost(around)
                        : Range.closed(page.before().get(0).position(), around));
        known.add(
                page.from().size() < pageSize
                        ? Range.atLeast(around)
                        : Range.closed(
                                around, page.from().get(page.from().size() - 1).position()));
        pageSize = Math.min(2 * pageSize, LARGEST_PAGE);
    }
}
