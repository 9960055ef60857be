package io.eluate.fact;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.run.Line;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fact as it stands now. It gets a revision when it is issued.
 *
 * @param instrument absent only from a rejection whose input names none; likewise {@code method} and {@code definition}
 */
public record Fact(
        String id,
        @Nullable String instrument,
        @Nullable String method,
        @Nullable String definition,
        Content content) {
    public enum State implements Coded {
        CURRENT,
        WITHDRAWN
    }

    /** The fields that every published fact starts with. */
    public record Heading(
            FactType type,
            String id,
            int revision,
            State state,
            @Nullable String instrument,
            @Nullable String method,
            @Nullable String definition) {}

    public static Fact of(Line line, String definition, Content content) {
        return new Fact(
                idOf(line, content.type(), content.identity()), line.instrument(), line.method(), definition, content);
    }

    public static String idOf(Line line, FactType type, List<String> identity) {
        return Json.digest(List.of(line.instrument(), line.method(), type, identity));
    }

    public static Fact of(
            Rejection rejection, @Nullable String instrument, @Nullable String method, @Nullable String definition) {
        return new Fact(Json.digest(rejection.identity()), instrument, method, definition, rejection);
    }

    public Draft draft() {
        return new Draft(this, Json.bytes(content));
    }

    /** A published fact again, as its withdrawal: it keeps its content, so that a consumer sees what no longer holds. */
    public static byte[] withdraw(byte[] published, int revision) {
        return Json.bytes(
                Json.read(published, ObjectNode.class).put("revision", revision).put("state", State.WITHDRAWN.code()));
    }

    /** A fact with its content written once, to be compared and then perhaps issued. */
    public static final class Draft {
        private final Fact fact;
        private final byte[] content;

        private Draft(Fact fact, byte[] content) {
            this.fact = fact;
            this.content = content;
        }

        /** Leaves the definition out: a new definition that changes no figure revises nothing. */
        public String digest() {
            return Json.digestOf(content);
        }

        /** The bytes to publish: one JSON object, the heading's fields and then the content's. */
        public byte[] issue(int revision) {
            byte[] heading = Json.bytes(new Heading(
                    fact.content.type(),
                    fact.id,
                    revision,
                    State.CURRENT,
                    fact.instrument,
                    fact.method,
                    fact.definition));
            byte[] whole = Arrays.copyOf(heading, heading.length + content.length - 1);
            whole[heading.length - 1] = ',';
            System.arraycopy(content, 1, whole, heading.length, content.length - 1);
            return whole;
        }
    }
}
