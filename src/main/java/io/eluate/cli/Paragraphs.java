package io.eluate.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Messages for a terminal, in which one cause in many places is told once. */
final class Paragraphs {
    private static final int TEXT_WIDTH = 100;
    private static final String INDENT = "      ";

    /** What is said of one place. */
    record Message(String heading, List<String> texts) {}

    private final Map<Object, Message> first = new LinkedHashMap<>();
    private final Map<Object, SetMultimap<String, String>> others = new HashMap<>();

    /** Messages whose causes are equal are told as the first of them, followed by the other places with their analytes. */
    void add(Object cause, String place, List<String> analytes, Message message) {
        if (first.putIfAbsent(cause, message) != null) {
            others.computeIfAbsent(cause, key -> LinkedHashMultimap.create())
                    .putAll(place, analytes.isEmpty() ? List.of("") : analytes);
        }
    }

    void print(PrintWriter out) {
        first.forEach((cause, message) -> {
            out.append("\n  ").append(message.heading()).append('\n');
            message.texts().forEach(text -> wrap(text, out));
            SetMultimap<String, String> places = others.get(cause);
            if (places != null) {
                wrap(
                        places.keySet().stream()
                                .map(place -> places.containsEntry(place, "")
                                        ? place
                                        : place + " · " + String.join(", ", places.get(place)))
                                .collect(joining("; ", "Likewise: ", "")),
                        out);
            }
        });
    }

    private static void wrap(String text, PrintWriter out) {
        var row = new StringBuilder();
        for (String word : Splitter.on(' ').split(text)) {
            if (!row.isEmpty() && row.length() + word.length() >= TEXT_WIDTH) {
                out.append(INDENT).append(row).append('\n');
                row.setLength(0);
            }
            row.append(row.isEmpty() ? "" : " ").append(word);
        }
        out.append(INDENT).append(row).append('\n');
    }
}
