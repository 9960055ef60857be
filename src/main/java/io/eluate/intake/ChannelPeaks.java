package io.eluate.intake;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Role;
import io.eluate.run.TraceFault;
import io.eluate.signal.IntegratedPeak;
import io.eluate.signal.IntegrationSettings;
import io.eluate.signal.TimedEvent;
import io.eluate.signal.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The peaks of one detector channel: the rows of its vendor's table, or what Eluate finds in its trace. */
record ChannelPeaks(Method method, Channel channel, TraceCheck check) {

    List<Peak> ofTable() {
        rows().stream()
                .filter(row -> row.area() < 0)
                .forEach(row -> check.note(new TraceFault(
                        TraceFault.Kind.NEGATIVE_AREA,
                        analyte(row.name()),
                        PeakReader.measured(row.retentionMin()),
                        -row.area(),
                        channel.wavelengthNm())));
        List<Peak> table = rows().stream()
                .filter(row -> row.area() > 0)
                .map(row -> new Peak(
                        row.name() == null ? null : SenderText.storable(row.name()),
                        analyte(row.name()),
                        PeakReader.measured(row.retentionMin()),
                        row.area(),
                        PeakReader.measured(row.height()),
                        PeakReader.measured(row.widthHalfMin()),
                        PeakReader.measured(row.widthBaseMin()),
                        PeakReader.measured(row.leftTenthMin()),
                        PeakReader.measured(row.rightTenthMin()),
                        channel.wavelengthNm(),
                        null,
                        row.clipped(),
                        null,
                        List.of(),
                        null,
                        null))
                .toList();
        return channel.trace() == null ? table : check.marked(table, channel.trace(), channel.wavelengthNm());
    }

    /** The vendor's table, where there is one, still lends its names. */
    List<Peak> ofTrace(Role role) {
        Map<IntegratedPeak, Boolean> found = check.integrate(trace(), channel.wavelengthNm());
        var names = new HashMap<IntegratedPeak, String>();
        for (TablePeak row : rows()) {
            Double time = row.retentionMin();
            String name = row.name();
            if (name != null && time != null && row.area() > 0) {
                TraceCheck.peakAt(time, found.keySet())
                        .ifPresent(peak -> names.putIfAbsent(peak, SenderText.storable(name)));
            }
        }
        return found.entrySet().stream()
                .map(it -> peak(it.getKey(), names.get(it.getKey()), role, it.getValue()))
                .toList();
    }

    /** A table can't show an analyte to be absent at a time that the trace beside it never reached. */
    Provenance.Channel asTabulated() {
        Trace trace = channel.trace();
        return new Provenance.Channel(
                SenderText.storable(channel.name()),
                channel.wavelengthNm(),
                trace == null ? null : trace.startMin(),
                trace == null ? null : trace.minutesAt(trace.values().length - 1),
                List.of());
    }

    /** Once {@link #ofTrace} has run. */
    Provenance.Channel asIntegrated() {
        Trace trace = trace();
        double end = trace.minutesAt(trace.values().length - 1);
        return new Provenance.Channel(
                SenderText.storable(channel.name()),
                channel.wavelengthNm(),
                Math.max(trace.startMin(), requireNonNullElse(settings().fromMin(), trace.startMin())),
                Math.min(end, requireNonNullElse(settings().toMin(), end)),
                Stream.concat(
                                settings().events(TimedEvent.Kind.NO_INTEGRATION).stream()
                                        .map(event -> new Provenance.Skipped(event.fromMin(), event.toMin())),
                                check.unrecordedIn(trace).stream())
                        .toList());
    }

    @Nullable
    String integratedUnit() {
        String unit = trace().unit();
        return unit == null ? null : unit + "·s";
    }

    Peak peak(IntegratedPeak peak, @Nullable String name, Role role, boolean cut) {
        // A column so poor that no width shows must fail its test, not get the run rejected.
        boolean estimate = role == Role.SUITABILITY && peak.widthBaseMin() == null;
        return new Peak(
                name,
                analyte(name),
                peak.retentionMin(),
                peak.area(),
                peak.height(),
                estimate ? (Double) peak.width() : peak.widthHalfMin(),
                peak.widthBaseMin(),
                peak.leftTenthMin(),
                peak.rightTenthMin(),
                channel.wavelengthNm(),
                peak.baseline(),
                peak.clipped() ? true : null,
                cut ? true : null,
                peak.doubts(),
                peak.areaSpan(),
                null);
    }

    private @Nullable String analyte(@Nullable String name) {
        return name == null
                ? null
                : method.compoundNamed(name).map(Compound::id).orElse(null);
    }

    private List<TablePeak> rows() {
        return requireNonNullElse(channel.peaks(), List.of());
    }

    Trace trace() {
        return requireNonNull(channel.trace());
    }

    private IntegrationSettings settings() {
        return check.settings();
    }
}
