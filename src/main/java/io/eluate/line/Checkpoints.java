package io.eluate.line;

import com.fasterxml.jackson.databind.JavaType;
import io.eluate.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line's tracks, each opened when it is first needed. */
final class Checkpoints {
    private final LineHistory archive;
    private final FactCollector docket;
    private final Map<String, CheckpointSeries<?>> opened = new LinkedHashMap<>();

    Checkpoints(LineHistory archive, FactCollector docket) {
        this.archive = archive;
        this.docket = docket;
    }

    <T> CheckpointSeries<T> track(String name, Class<T> type) {
        return open(name, Json.MAPPER.constructType(type));
    }

    /** A chain holds its edits itself, so ask for each once. */
    <I, S> IncrementalFold<I, S> chain(String name, Class<I> input, Class<S> state, S initial) {
        return new IncrementalFold<>(open(name, IncrementalFold.linkType(input, state)), initial, docket);
    }

    List<Checkpoint> memos() {
        return opened.values().stream().flatMap(CheckpointSeries::memos).toList();
    }

    @SuppressWarnings("unchecked") // a name is always opened with one type
    private <T> CheckpointSeries<T> open(String name, JavaType type) {
        return (CheckpointSeries<T>) opened.computeIfAbsent(name, key -> new CheckpointSeries<T>(archive, name, type));
    }
}
