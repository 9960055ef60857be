package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTranscriptTest {
    private final List<String> lines = new ArrayList<>();
    private final DemoTranscript transcript = new DemoTranscript(lines::add);

    @Test
    void aResultIsShownOnceAndUnderItsWorstStatus() throws IOException {
        String result = """
                {"type": "result", "id": "a", "instrument": "hplc-3", "sample": "S3-0002", "analytes": [
                  {"analyte": "E102", "status": "reported", "value": 42.0, "uncertainty": 5.9, "unit": "mg/L",
                   "text": "42.0 ± 5.9 mg/L (P = 0.95)"},
                  {"analyte": "E122", "status": "held", "text": "held"},
                  {"analyte": "E133", "status": "held", "text": "held"}]}""";
        show(result);
        show(result);

        assertThat(lines).containsExactly("hplc-3  held      S3-0002     E102 42.0 ± 5.9 mg/L | E122, E133 held");
    }

    @Test
    void aFirstInjectionIsNoNews() throws IOException {
        show("""
                {"type": "result", "analytes": [{"analyte": "E102", "status": "pending", "reason": "awaiting-replicate"}]}""");

        assertThat(lines).isEmpty();
    }

    @Test
    void anAlertIsFollowedByItsAdviceAndItsWithdrawal() throws IOException {
        String alert = """
                {"type": "alert", "id": "b", "state": "%s", "instrument": "ic-2", "rule": "calibration-fit", "severity": "action",
                 "subject": "cal-1", "analyte": "nitrate", "message": "Poor fit.", "advice": "Recalibrate."}""";
        show(alert.replace("%s", "current"));
        show(alert.replace("%s", "withdrawn"));

        assertThat(lines)
                .containsExactly(
                        "ic-2    ACTION    cal-1       Poor fit.",
                        "                              → Recalibrate.",
                        "ic-2    withdrawn cal-1       the alert no longer holds: calibration-fit nitrate");
    }

    @Test
    void aRejectionKeepsToOneLine() throws IOException {
        show("""
                {"type": "rejection", "runId": "r\\n1", "problems": [{"field": "sample", "message": "is missing"}]}""");

        assertThat(lines).containsExactly("-       BAD RUN   r 1         sample: is missing");
    }

    private void show(String fact) throws IOException {
        transcript.show(Json.MAPPER.readTree(fact));
    }
}
