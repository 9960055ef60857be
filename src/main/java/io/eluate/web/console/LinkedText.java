package io.eluate.web.console;

import io.eluate.json.Coded;
import io.eluate.wording.Phrases;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of text in which each reason, flag and rule leads to what it means. */
public record LinkedText(List<Part> parts) {
    public record Part(String text, @Nullable String link) {}

    static LinkedText of(String text) {
        return new LinkedText(List.of(new Part(text, null)));
    }

    static LinkedText of(Coded code, Phrases words) {
        return new LinkedText(List.of(new Part(words.of(code), Links.code(code))));
    }

    LinkedText then(String text) {
        return then(of(text));
    }

    LinkedText then(LinkedText more) {
        return new LinkedText(Stream.concat(parts.stream(), more.parts.stream()).toList());
    }

    /** For a script to show. */
    LinkedText unbroken() {
        return new LinkedText(parts.stream()
                .map(part -> new Part(Quantities.inText(part.text()), part.link()))
                .toList());
    }
}
