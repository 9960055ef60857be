package io.eluate.fact;

import static java.util.Objects.requireNonNull;

import io.eluate.json.Json;
import io.eluate.run.Line;

/** One revision of a fact, read back from its published bytes. */
public record Published<C extends Content>(Fact.Heading heading, C content) {
    public static <C extends Content> Published<C> read(byte[] body, Class<C> type) {
        return new Published<>(Json.read(body, Fact.Heading.class), Json.read(body, type));
    }

    public String id() {
        return heading.id();
    }

    public int revision() {
        return heading.revision();
    }

    public boolean withdrawn() {
        return heading.state() == Fact.State.WITHDRAWN;
    }

    /** Of any fact but a rejection, which may have none. */
    public Line line() {
        return new Line(requireNonNull(heading.instrument()), requireNonNull(heading.method()));
    }
}
