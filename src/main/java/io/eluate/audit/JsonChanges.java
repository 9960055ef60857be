package io.eluate.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The fields in which two JSON documents differ, in a list that stays short whatever their size. */
public final class JsonChanges {
    private static final int MOST = 100;
    private static final int LONGEST_TEXT = 300;
    /** A longer list is a signal, whose points mean nothing one by one. */
    private static final int LONGEST_LIST = 500;

    private final List<FieldChange> changes = new ArrayList<>();
    private int unlisted;

    private JsonChanges() {}

    public static List<FieldChange> between(JsonNode before, JsonNode after) {
        var found = new JsonChanges();
        found.compare("", before, after);
        if (found.unlisted > 0) {
            found.changes.add(new FieldChange("…", null, "+" + found.unlisted));
        }
        return List.copyOf(found.changes);
    }

    private void compare(String path, JsonNode before, JsonNode after) {
        if (before.isObject() && after.isObject()) {
            var names = new TreeSet<String>();
            before.fieldNames().forEachRemaining(names::add);
            after.fieldNames().forEachRemaining(names::add);
            names.forEach(
                    name -> compare(path.isEmpty() ? name : path + "." + name, before.path(name), after.path(name)));
        } else if (before.isArray() && after.isArray() && Math.max(before.size(), after.size()) <= LONGEST_LIST) {
            for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
                compare(path + "[" + i + "]", before.path(i), after.path(i));
            }
        } else if (!before.equals(JsonChanges::order, after)) {
            if (changes.size() < MOST) {
                changes.add(new FieldChange(brief(path), text(before), text(after)));
            } else {
                unlisted++;
            }
        }
    }

    /** 20 and 20.0 are the same number. */
    private static int order(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }

    private static @Nullable String text(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return null;
        }
        return brief(value.isValueNode() ? value.asText() : value.toString());
    }

    /** The digest tells two long values apart. */
    static String brief(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, 60)) + "… #"
                        + Json.digestOf(text.getBytes(UTF_8)).substring(0, 8);
    }
}
