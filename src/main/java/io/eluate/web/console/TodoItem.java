package io.eluate.web.console;

import io.eluate.fact.Published;
import io.eluate.fact.Reason;
import io.eluate.fact.Result;
import io.eluate.fact.ResultReadiness;
import io.eluate.fact.Status;
import io.eluate.line.LineState;
import io.eluate.run.Line;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** One line of the to-do list. */
public record TodoItem(String what, String subject, LinkedText detail, String link, boolean urgent) {
    /** What is further off than this is shown with its line alone. */
    private static final Duration SOON = Duration.ofDays(2);

    static Stream<TodoItem> of(Line line, LineState state, Phrases words, Instant now) {
        return state.due().stream()
                .filter(due -> due.at() == null || due.at().isBefore(now.plus(SOON)))
                .map(due -> new TodoItem(
                        words.of(due.task()),
                        line.instrument(),
                        LinkedText.of(
                                due.at() == null
                                        ? words.say("due.now")
                                        : words.fill(due.overdue() ? "due.since" : "due.by", words.moment(due.at()))),
                        Links.onLine("/calibrations", line),
                        due.overdue() || due.at() == null));
    }

    /** One for each reason that keeps the result from being final. */
    static Stream<TodoItem> of(Published<Result> result, MethodWording method) {
        boolean findCause = result.content().readiness() == ResultReadiness.REJECTED;
        return result.content().obstacles().entrySet().stream().map(obstacle -> {
            Reason reason = obstacle.getKey();
            List<String> named = obstacle.getValue();
            // Entries that are no compounds all come from the same injections.
            boolean ofCompounds = method.definition().compounds().stream().anyMatch(it -> named.contains(it.id()));
            String which = named.size() > 2 || !ofCompounds ? "" : " (" + method.names(named) + ")";
            return of(result, method.words(), reason, findCause, which);
        });
    }

    private static TodoItem of(
            Published<Result> result, Phrases words, Reason reason, boolean findCause, String which) {
        return new TodoItem(
                words.say(key(reason, findCause)),
                result.content().sample(),
                LinkedText.of(result.line().instrument() + ": ")
                        .then(LinkedText.of(reason, words))
                        .then(which),
                "/results/" + result.id(),
                false);
    }

    private static String key(Reason reason, boolean findCause) {
        return switch (reason) {
            case TOTAL_FAT_MISSING -> "todo.weigh";
            case ABOVE_CALIBRATION_RANGE, CLIPPED_PEAK -> "todo.dilute";
            case AWAITING_CLOSING_CHECK -> "todo.check";
            case DOUBTFUL_IDENTITY, UNRECOGNISED_PEAK -> "todo.identify";
            case UNCERTAIN_INTEGRATION -> "todo.integrate";
            case IMPOSSIBLE_FIGURE -> "todo.find-cause";
            case MIXED_AREA_SOURCES, CONDITIONS_DIFFER -> "todo.conditions";
            case BELOW_CALIBRATION_RANGE -> "todo.dilute-less";
            case REPEATABILITY -> findCause ? "todo.find-cause" : "todo.inject";
            default -> reason.status() == Status.HELD ? "todo.held" : "todo.inject";
        };
    }
}
