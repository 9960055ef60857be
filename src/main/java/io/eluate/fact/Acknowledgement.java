package io.eluate.fact;

import java.time.Instant;

/** An analyst's answer to one revision of an alert. An alert that changes afterwards is open again. */
public record Acknowledgement(int revision, Instant at, String analyst, String cause, String action) {
    public boolean answers(Published<Alert> alert) {
        return revision == alert.revision();
    }
}
