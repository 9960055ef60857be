package io.eluate.web.console;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.eluate.fact.Acknowledgement;
import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.run.Line;
import io.eluate.store.repository.AcknowledgementRepository;
import io.eluate.store.repository.LaterRuns;
import io.eluate.store.repository.LineStates;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts alerts together by their cause, and finds how far each has come. */
@RequestScoped
public class AlertGroups {
    private final PageRequest request;
    private final LineStates lines;
    private final LaterRuns later;
    private final AcknowledgementRepository acknowledgements;

    AlertGroups(PageRequest request, LineStates lines, LaterRuns later, AcknowledgementRepository acknowledgements) {
        this.acknowledgements = acknowledgements;
        this.request = request;
        this.lines = lines;
        this.later = later;
    }

    List<AlertGroup> of(List<Published<Alert>> alerts) {
        var answers = acknowledgements.of(Lists.transform(alerts, Published::id));
        return of(alerts, it -> Acknowledgement.anyAnswers(answers.get(it.id()), it));
    }

    /** The most urgent first, and otherwise in the order of each cause's first alert. */
    List<AlertGroup> of(List<Published<Alert>> alerts, Predicate<Published<Alert>> answered) {
        if (alerts.isEmpty()) {
            return List.of();
        }
        Map<Line, LineStates.Reading> states =
                lines.of(alerts.stream().map(Published::line).collect(toSet()));
        return Multimaps.index(alerts, AlertCause::of).asMap().values().stream()
                .map(ofCause -> new AlertGroup(ofCause.stream()
                        .map(alert -> member(alert, answered.test(alert), states.get(alert.line())))
                        .toList()))
                .sorted(AlertGroup.BY_URGENCY)
                .toList();
    }

    /** A line whose method has left the catalog has no state. */
    private AlertGroup.Member member(Published<Alert> alert, boolean answered, LineStates.@Nullable Reading line) {
        Optional<Mending> mending = answered || alert.withdrawn() || line == null
                ? Optional.empty()
                : Mending.of(alert.content(), line, later);
        return new AlertGroup.Member(
                AlertView.of(alert, request),
                answered,
                mending.map(it -> it.text(request.words())).orElse(null));
    }
}
