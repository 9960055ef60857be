package io.eluate.fact;

import java.time.Instant;
import java.util.List;

/** An analyst's answer to one revision of an alert. An alert that changes afterwards is open again. */
public record Acknowledgement(int revision, Instant at, String analyst, String cause, String action) {
    public boolean answers(Published<Alert> alert) {
        return revision == alert.revision();
    }

    public static boolean anyAnswers(List<Acknowledgement> answers, Published<Alert> alert) {
        return answers.stream().anyMatch(answer -> answer.answers(alert));
    }
}
