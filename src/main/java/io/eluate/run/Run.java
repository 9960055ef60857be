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
 * @param provenance absent where the run states its peaks, or is no injection
 * @param excluded why it takes no part in anything
 */
public record Run(
        Line line,
        String runId,
        int revision,
        OffsetDateTime acquiredAt,
        Purpose purpose,
        List<Peak> peaks,
        @Nullable Provenance provenance,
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
        return Peak.sum(peaksOf(analyte));
    }

    public List<Peak> peaksOf(String analyte) {
        return peaks.stream().filter(peak -> analyte.equals(peak.analyte())).toList();
    }

    public AreaScale areaScale() {
        return provenance == null ? AreaScale.STATED : new AreaScale(provenance.source(), provenance.areaUnit());
    }
}
