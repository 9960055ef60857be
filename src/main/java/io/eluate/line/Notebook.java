package io.eluate.line;

import com.fasterxml.jackson.databind.JavaType;
import io.eluate.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line's tracks, each opened when it is first needed. */
final class Notebook {
    private final Archive archive;
    private final Docket docket;
    private final Map<String, Track<?>> opened = new LinkedHashMap<>();

    Notebook(Archive archive, Docket docket) {
        this.archive = archive;
        this.docket = docket;
    }

    <T> Track<T> track(String name, Class<T> type) {
        return open(name, Json.MAPPER.constructType(type));
    }

    /** A chain holds its edits itself, so ask for each once. */
    <I, S> Chain<I, S> chain(String name, Class<I> input, Class<S> state, S initial) {
        return new Chain<>(open(name, Chain.linkType(input, state)), initial, docket);
    }

    List<Memo> memos() {
        return opened.values().stream().flatMap(Track::memos).toList();
    }

    @SuppressWarnings("unchecked") // a name is always opened with one type
    private <T> Track<T> open(String name, JavaType type) {
        return (Track<T>) opened.computeIfAbsent(name, key -> new Track<T>(archive, name, type));
    }
}
