package io.eluate.run;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a valid run.
 *
 * @param provenance absent where the run states its peaks, or is no injection
 * @param internalStandards the actual concentration of each, where that is not the nominal one
 * @param excluded why it takes no part in anything
 * @param preparedAt when a sample's solution was made
 * @param unread fields that have no effect, although they look as if they were meant to
 * @param manual absent unless its peaks were edited by hand
 */
public record Run(
        Line line,
        String runId,
        int revision,
        OffsetDateTime acquiredAt,
        Purpose purpose,
        List<Peak> peaks,
        @Nullable Provenance provenance,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, Double> internalStandards,

        @Nullable String excluded,
        @Nullable String operator,
        @Nullable String notes,
        Map<String, String> labels,
        Acquisition acquisition,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<StandardLot> standards,

        @Nullable OffsetDateTime preparedAt,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<String> unread,

        @Nullable ManualIntegration manual) {

    /** Among the {@link #unread} fields of a calibration or check that states a dilution. */
    public static final String PREPARATION = "preparation";

    /** A stored run may have no acquisition. */
    public Run {
        acquisition = requireNonNullElse(acquisition, Acquisition.UNSTATED);
    }

    /** The same data under another number. */
    public Run asRevision(int number, @Nullable String exclusion, @Nullable String why) {
        return with(number, exclusion, why, peaks, manual);
    }

    /** Whether the two differ in nothing but their numbers, exclusions, notes and edits by hand. */
    public boolean hasDataOf(Run other) {
        boolean edited = manual != null || other.manual != null;
        return with(1, null, null, List.of(), null).equals(other.with(1, null, null, List.of(), null))
                && (edited ? uneditedAreas().equals(other.uneditedAreas()) : peaks.equals(other.peaks));
    }

    /** An edit can change what its neighbours are taken for, but not their areas or the names that they came with. */
    private List<String> uneditedAreas() {
        return uneditedPeaks().stream()
                .map(peak -> peak.area() + " " + peak.name())
                .sorted()
                .toList();
    }

    private Run with(
            int number,
            @Nullable String exclusion,
            @Nullable String why,
            List<Peak> table,
            @Nullable ManualIntegration byHand) {
        return new Run(
                line,
                runId,
                number,
                acquiredAt,
                purpose,
                table,
                provenance,
                internalStandards,
                exclusion,
                operator,
                why,
                labels,
                acquisition,
                standards,
                preparedAt,
                unread,
                byHand);
    }

    public List<PeakEdit> edits() {
        return manual == null ? List.of() : manual.edits();
    }

    /** Its peaks as they were before any edit by hand, in no order. */
    public List<Peak> uneditedPeaks() {
        return manual == null
                ? peaks
                : Stream.concat(peaks.stream().filter(peak -> !peak.isManual()), manual.replaced().stream())
                        .toList();
    }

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
        var own = new ArrayList<Peak>(1);
        for (Peak peak : peaks) {
            if (analyte.equals(peak.analyte())) {
                own.add(peak);
            }
        }
        return own;
    }

    /** That of the one channel that gave its peaks, where a file or a signal states it. */
    public Optional<Double> wavelengthNm() {
        return Optional.ofNullable(provenance)
                .filter(it -> it.channels().size() == 1)
                .map(it -> it.channels().get(0).wavelengthNm());
    }

    /** The steps that dilute it. A standard, a check or a blank has none. */
    public List<Step> preparation() {
        return purpose instanceof Purpose.Prepared prepared ? prepared.preparation() : List.of();
    }

    /** The version of Eluate's integrator that gave its areas, if that did. */
    public OptionalInt integratorVersion() {
        return provenance == null ? OptionalInt.empty() : provenance.integratorVersion();
    }

    public AreaScale areaScale() {
        return provenance == null
                ? new AreaScale(Provenance.Source.VENDOR, acquisition.areaUnit())
                : new AreaScale(provenance.source(), provenance.areaUnit());
    }
}
