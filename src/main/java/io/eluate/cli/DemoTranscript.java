package io.eluate.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.fact.ResultEntry;
import io.eluate.json.Json;
import io.eluate.wording.EntryWording;
import io.eluate.wording.Language;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Facts as lines of a terminal: instrument, kind, subject, and what there is to say. */
final class DemoTranscript {
    private static final String COLUMNS = "%-7s %-9s %-11s %s";

    private final Consumer<String> out;
    private final Map<String, String> lastShown = new HashMap<>();

    DemoTranscript(Consumer<String> out) {
        this.out = out;
    }

    /** Shows a fact, unless it reads just as it last did. */
    void show(JsonNode fact) {
        String text = switch (fact.path("type").asText()) {
            case "result" -> result(fact);
            case "alert" -> alert(fact);
            case "rejection" -> rejection(fact);
            default -> "";
        };
        if (!text.isEmpty() && !text.equals(lastShown.put(fact.path("id").asText(text), text))) {
            text.lines().forEach(out);
        }
    }

    private static String result(JsonNode result) {
        String sample = result.path("sample").asText();
        if (isWithdrawn(result)) {
            return line(result, "withdrawn", sample, "the result no longer holds");
        }
        // Cocoa's figures for the fat are steps on the way to those for the chocolate.
        List<JsonNode> entries = result.path("analytes")
                .valueStream()
                .filter(entry -> !entry.path("analyte").asText().endsWith("-in-fat"))
                .toList();
        if (entries.stream().allMatch(entry -> entry.path("reason").asText().equals("awaiting-replicate"))) {
            return "";
        }
        Map<String, String> analytesByText = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> brief(Json.MAPPER.convertValue(entry, ResultEntry.class)),
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> entry.path("analyte").asText(), Collectors.joining(", "))));
        String figures = analytesByText.entrySet().stream()
                .map(group -> group.getValue() + " " + group.getKey())
                .collect(Collectors.joining(" | "));
        return line(result, worstStatus(entries), sample, figures);
    }

    private static String brief(ResultEntry entry) {
        return entry.status().isFinal() ? new EntryWording(Language.EN).brief(entry) : requireNonNull(entry.text());
    }

    private static String worstStatus(List<JsonNode> entries) {
        return Stream.of("held", "rejected", "repeat", "pending")
                .filter(status -> entries.stream()
                        .anyMatch(entry -> entry.path("status").asText().equals(status)))
                .findFirst()
                .orElse("result");
    }

    private static String alert(JsonNode alert) {
        String subject =
                alert.path(alert.has("reportNumber") ? "sample" : "subject").asText();
        if (isWithdrawn(alert)) {
            String rule =
                    (alert.path("rule").asText() + " " + alert.path("analyte").asText()).strip();
            return line(alert, "withdrawn", subject, "the alert no longer holds: " + rule);
        }
        return line(
                        alert,
                        alert.path("severity").asText().toUpperCase(Locale.ROOT),
                        subject,
                        alert.path("message").asText())
                + "\n"
                + COLUMNS.formatted("", "", "", "→ " + alert.path("advice").asText());
    }

    private static String rejection(JsonNode rejection) {
        String problems = rejection
                .path("problems")
                .valueStream()
                .map(problem -> problem.path("field").asText() + ": "
                        + problem.path("message").asText())
                .collect(Collectors.joining(" | "));
        return line(rejection, "BAD RUN", rejection.path("runId").asText("-"), problems);
    }

    private static boolean isWithdrawn(JsonNode fact) {
        return fact.path("state").asText().equals("withdrawn");
    }

    private static String line(JsonNode fact, String kind, String subject, String text) {
        // Anyone may send runs to the demo, and their text must not steer the terminal.
        return COLUMNS.formatted(fact.path("instrument").asText("-"), kind, subject, text)
                .replaceAll("\\p{Cc}", " ");
    }
}
