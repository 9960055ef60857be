package io.eluate.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Messages for a terminal, in which one cause in many places is told once. */
final class Paragraphs {
    private static final int TEXT_WIDTH = 100;
    private static final String INDENT = "      ";

    /** What is said of one place. */
    record Message(String heading, List<String> texts) {}

    private final ListMultimap<Object, String> places =
            MultimapBuilder.linkedHashKeys().arrayListValues().build();
    private final Map<Object, Message> first = new HashMap<>();

    /** Messages whose causes are equal are told as the first of them, followed by the other places. */
    void add(Object cause, String place, Message message) {
        first.putIfAbsent(cause, message);
        places.put(cause, place);
    }

    void print(PrintWriter out) {
        for (Object cause : places.keySet()) {
            Message message = requireNonNull(first.get(cause));
            List<String> others = places.get(cause).stream().distinct().skip(1).toList();
            out.append("\n  ").append(message.heading()).append('\n');
            message.texts().forEach(text -> wrap(text, out));
            if (!others.isEmpty()) {
                wrap("Likewise " + others.size() + " more: " + String.join("; ", others), out);
            }
        }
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
