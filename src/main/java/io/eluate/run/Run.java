package io.eluate.run;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a valid run.
 *
 * @param excluded why it takes no part in anything
 */
public record Run(
        Line line,
        String runId,
        int revision,
        OffsetDateTime acquiredAt,
        Purpose purpose,
        List<Peak> peaks,
        @Nullable String excluded,
        @Nullable String operator,
        @Nullable String notes,
        Map<String, String> labels) {

    public Position position() {
        return new Position(acquiredAt.toInstant(), runId);
    }

    public Role role() {
        return purpose.role();
    }

    public Subject subject() {
        if (purpose instanceof Purpose.OfSample part) {
            return Subject.sample(part.sample());
        }
        if (purpose instanceof Purpose.OfCalibration part) {
            return new Subject(Subject.Kind.CALIBRATION, part.calibration());
        }
        if (purpose instanceof Purpose.Suitability test) {
            return new Subject(Subject.Kind.TEST, requireNonNullElse(test.series(), runId));
        }
        return new Subject(Subject.Kind.RUN, runId);
    }

    /** The analyte's peak. Where it has several, their areas add up under the largest one's time and widths. */
    public Optional<Peak> peakOf(String analyte) {
        Peak largest = null;
        double total = 0;
        for (Peak peak : peaks) {
            if (analyte.equals(peak.analyte())) {
                total += peak.area();
                largest = largest == null || peak.area() > largest.area() ? peak : largest;
            }
        }
        return largest == null ? Optional.empty() : Optional.of(largest.withArea(total));
    }

    public int peakCount(String analyte) {
        return (int)
                peaks.stream().filter(peak -> analyte.equals(peak.analyte())).count();
    }
}
