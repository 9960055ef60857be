package io.eluate.line;

import com.fasterxml.jackson.databind.JavaType;
import io.eluate.json.Json;
import java.util.ArrayList;
import java.util.List;

/** A line's tracks, each opened when it is first needed. */
final class Notebook {
    private final Archive archive;
    private final Docket docket;
    private final List<Track<?>> opened = new ArrayList<>();

    Notebook(Archive archive, Docket docket) {
        this.archive = archive;
        this.docket = docket;
    }

    <I, S> Chain<I, S> chain(String name, Class<I> input, Class<S> state, S initial) {
        return new Chain<>(
                open(name, Json.MAPPER.getTypeFactory().constructParametricType(Chain.Link.class, input, state)),
                initial,
                docket);
    }

    List<Memo> memos() {
        return opened.stream().flatMap(Track::memos).toList();
    }

    private <T> Track<T> open(String name, JavaType type) {
        var track = new Track<T>(archive, name, type);
        opened.add(track);
        return track;
    }
}
