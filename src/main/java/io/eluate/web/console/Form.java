package io.eluate.web.console;

import com.google.common.collect.Maps;
import io.eluate.run.Line;
import io.eluate.run.Run;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fields of a form or a query, as they were typed. An empty one is absent. */
public record Form(Map<String, String> fields) {
    static Form of(Map<String, List<String>> values) {
        var fields = new TreeMap<String, String>();
        values.forEach((name, given) -> given.stream()
                // PostgreSQL can't take a NUL, and nothing stored has one.
                .map(value -> value.replace('\0', '\uFFFD').strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .ifPresent(value -> fields.put(name, value)));
        return new Form(fields);
    }

    public String value(String name) {
        return fields.getOrDefault(name, "");
    }

    /** A field of one step of a preparation. */
    public String ofStep(String name, Integer step) {
        return value(name + step);
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    @Nullable
    String optional(String name) {
        return fields.get(name);
    }

    Form with(String name, String value) {
        var more = new TreeMap<>(fields);
        more.put(name, value);
        return new Form(more);
    }

    Form without(String... names) {
        return new Form(Maps.filterKeys(fields, name -> !List.of(names).contains(name)));
    }

    Line line() {
        return new Line(value("instrument"), value("method"));
    }

    boolean isOfRevision(Run run) {
        return value("revision").equals(Integer.toString(run.revision()));
    }
}
