package io.eluate.line;

import com.fasterxml.jackson.databind.JavaType;
import io.eluate.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line's series of checkpoints, each opened when it is first needed. */
final class Checkpoints {
    private final LineHistory history;
    private final FactCollector collector;
    private final Map<String, CheckpointSeries<?>> opened = new LinkedHashMap<>();

    Checkpoints(LineHistory history, FactCollector collector) {
        this.history = history;
        this.collector = collector;
    }

    <T> CheckpointSeries<T> series(String name, Class<T> type) {
        return open(name, Json.MAPPER.constructType(type));
    }

    /** A fold holds its edits itself, so ask for each once. */
    <I, S> IncrementalFold<I, S> fold(String name, Class<I> input, Class<S> state, S initial) {
        return new IncrementalFold<>(open(name, IncrementalFold.linkType(input, state)), initial, collector);
    }

    List<Checkpoint> changes() {
        return opened.values().stream().flatMap(CheckpointSeries::changes).toList();
    }

    @SuppressWarnings("unchecked") // a name is always opened with one type
    private <T> CheckpointSeries<T> open(String name, JavaType type) {
        return (CheckpointSeries<T>) opened.computeIfAbsent(name, key -> new CheckpointSeries<T>(history, name, type));
    }
}
