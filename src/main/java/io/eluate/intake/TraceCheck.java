package io.eluate.intake;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.method.Method;
import io.eluate.run.Acquisition;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.TraceFault;
import io.eluate.signal.IntegratedPeak;
import io.eluate.signal.IntegrationSettings;
import io.eluate.signal.Integrator;
import io.eluate.signal.Stretch;
import io.eluate.signal.Trace;
import io.eluate.signal.TraceDefects;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a run's peaks against the traces that came with them, whoever integrated those. */
final class TraceCheck {
    private final IntegrationSettings settings;
    private final List<TraceFault> faults = new ArrayList<>();
    private final IdentityHashMap<Trace, List<Provenance.Skipped>> unrecorded = new IdentityHashMap<>();
    private double largestMatched;
    private @Nullable Double tableAreaPerUnit;

    TraceCheck(Method method) {
        this.settings = requireNonNullElse(method.definition().integration(), IntegrationSettings.AUTOMATIC);
    }

    IntegrationSettings settings() {
        return settings;
    }

    /** Of a trace that was {@linkplain #integrate integrated} here. */
    List<Provenance.Skipped> unrecordedIn(Trace trace) {
        return requireNonNull(unrecorded.get(trace));
    }

    /** Notes the trace's faults, and gives its peaks, each with whether the trace cuts it. */
    Map<IntegratedPeak, Boolean> integrate(Trace trace, @Nullable Double wavelengthNm) {
        List<Stretch> stretches = Stretch.of(trace, settings);
        var defects = new TraceDefects(stretches);
        unrecorded.put(trace, defects.unrecorded());
        defects.dips().forEach(dip -> note(TraceFault.Kind.DIP, dip, wavelengthNm));
        defects.openEnds().forEach(end -> note(TraceFault.Kind.OPEN_END, end, wavelengthNm));
        var found = new LinkedHashMap<IntegratedPeak, Boolean>();
        Integrator.integrate(stretches, settings).stream()
                .filter(peak -> peak.area() > 0 && peak.retentionMin() > 0)
                .forEach(peak -> found.put(peak, defects.cuts(peak)));
        return found;
    }

    /** A vendor's peaks, each marked if the trace is clipped or cut under it. */
    List<Peak> marked(List<Peak> table, Trace trace, @Nullable Double wavelengthNm) {
        Map<IntegratedPeak, Boolean> found = integrate(trace, wavelengthNm);
        var peaks = new ArrayList<Peak>();
        for (Peak row : table) {
            Double time = row.retentionMin();
            boolean ofTrace =
                    row.wavelengthNm() == null || wavelengthNm == null || wavelengthNm.equals(row.wavelengthNm());
            IntegratedPeak own = time == null || !ofTrace
                    ? null
                    : peakAt(time, found.keySet()).orElse(null);
            if (own != null && row.area() > largestMatched) {
                largestMatched = row.area();
                tableAreaPerUnit = row.area() / own.area();
            }
            peaks.add(
                    own == null
                            ? row
                            : row.marked(
                                    row.isClipped() || own.clipped(),
                                    row.isCut() || Boolean.TRUE.equals(found.get(own))));
        }
        return peaks;
    }

    /** Which of Eluate's own peaks a vendor's row at this time stands for. */
    static Optional<IntegratedPeak> peakAt(double time, Collection<IntegratedPeak> peaks) {
        return peaks.stream()
                .filter(peak -> Math.abs(peak.retentionMin() - time) <= peak.width() / 2)
                .max(comparingDouble(IntegratedPeak::area));
    }

    void note(TraceFault fault) {
        faults.add(fault);
    }

    /** With what the file, if there is one, says of itself. */
    Acquisition acquisition(InstrumentFile.Header header, List<InstrumentFile.Channel> channels) {
        List<String> detectors = channels.stream()
                .map(InstrumentFile.Channel::detector)
                .filter(Objects::nonNull)
                .map(SenderText::storable)
                .distinct()
                .toList();
        return new Acquisition(
                header.injectionUl(),
                header.dilution(),
                detectors.size() == 1 ? detectors.get(0) : null,
                null,
                header.interrupted() ? true : null,
                null,
                List.copyOf(faults),
                tableAreaPerUnit,
                List.of());
    }

    private void note(TraceFault.Kind kind, TraceDefects.Defect defect, @Nullable Double wavelengthNm) {
        note(new TraceFault(kind, null, defect.atMin(), defect.area(), wavelengthNm));
    }
}
