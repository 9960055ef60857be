package io.eluate.intake;

import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.intake.PeakEditReader.Stated;
import io.eluate.run.AreaSpan;
import io.eluate.run.Baseline;
import io.eluate.run.Doubt;
import io.eluate.run.Peak;
import io.eluate.run.Role;
import io.eluate.signal.DrawnPeaks;
import io.eluate.signal.IntegratedPeak;
import io.eluate.signal.Trace;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Measures the peaks that a run's edits draw, each on the trace of its channel. */
final class PeakDrawer {
    /** The share of a peak's area that may also lie under a drawn neighbour before it is doubted. */
    private static final double NEGLIGIBLE = 0.002;

    /** A drawn peak, before it is named. */
    record Drawn(Stated stated, Baseline line, ChannelPeaks channel, DrawnPeaks onTrace, Peak peak) {
        /** It takes the place of a peak whose apex lies within its limits. */
        boolean covers(Peak other) {
            Double apex = other.retentionMin();
            return sharesChannel(other) && apex != null && line.startMin() <= apex && apex < line.endMin();
        }

        /** The area that both would count. */
        double sharedWith(Peak other) {
            Baseline its = other.baseline();
            if (its == null || !sharesChannel(other)) {
                return 0;
            }
            double from = Math.max(line.startMin(), its.startMin());
            double to = Math.min(line.endMin(), its.endMin());
            return from < to ? Math.min(areaOver(line.between(from, to)), areaOver(its.between(from, to))) : 0;
        }

        private double areaOver(Baseline part) {
            return onTrace.measure(part).map(IntegratedPeak::area).orElse(0.0);
        }

        private boolean sharesChannel(Peak other) {
            return Objects.equals(peak.wavelengthNm(), other.wavelengthNm());
        }
    }

    private final PeakTable table;
    private final Role role;
    private final List<Drawn> drawn = new ArrayList<>();
    private final IdentityHashMap<Trace, Optional<DrawnPeaks>> byTrace = new IdentityHashMap<>();

    PeakDrawer(PeakTable table, Role role) {
        this.table = table;
        this.role = role;
    }

    /** Empty once a problem is noted. */
    Optional<Drawn> draw(Stated stated, Baseline line) {
        Optional<Drawn> made = channelOf(stated)
                .filter(channel ->
                        isInside(line, channel.trace(), stated.field().get("baseline")))
                .flatMap(channel -> measure(stated, line, channel))
                .filter(this::isClearOfOthers);
        made.ifPresent(drawn::add);
        return made;
    }

    /**
     * An automatic peak that a drawn one reaches into is doubted, since some area now counts twice. To reject the run instead would let a
     * later integrator, whose limits differ a little, throw out a run that was sound.
     */
    Peak besideTheDrawn(Peak automatic) {
        double shared =
                drawn.stream().mapToDouble(it -> it.sharedWith(automatic)).sum();
        if (shared <= NEGLIGIBLE * automatic.area()) {
            return automatic;
        }
        AreaSpan span = automatic.defensibleAreas();
        return automatic.doubted(Doubt.OVERLAP, new AreaSpan(Math.max(0, span.least() - shared), span.most()));
    }

    private Optional<ChannelPeaks> channelOf(Stated stated) {
        List<ChannelPeaks> channels = table.integrated();
        if (channels.isEmpty()) {
            stated.field().get("baseline").reject(RunProblem.NO_TRACE_TO_DRAW_ON);
            return Optional.empty();
        }
        Double nm = stated.edit().wavelengthNm();
        Optional<ChannelPeaks> found = channels.stream()
                .filter(it -> nm == null
                        ? channels.size() == 1
                        : nm.equals(it.channel().wavelengthNm()))
                .findFirst();
        if (found.isEmpty()) {
            stated.field()
                    .get("wavelengthNm")
                    .expected(
                            Expectation.INTEGRATED_CHANNEL,
                            channels.stream()
                                    .map(it -> ChannelChoice.describe(it.channel()))
                                    .toList());
        }
        return found;
    }

    private static boolean isInside(Baseline line, Trace trace, JsonField field) {
        double end = trace.minutesAt(trace.values().length - 1);
        double slack = trace.stepMin() / 2;
        boolean inside = line.startMin() >= trace.startMin() - slack && line.endMin() <= end + slack;
        if (!inside) {
            field.reject(RunProblem.OUTSIDE_TRACE, PeakTable.minutes(trace.startMin()), PeakTable.minutes(end));
        }
        return inside;
    }

    private Optional<Drawn> measure(Stated stated, Baseline line, ChannelPeaks channel) {
        Optional<DrawnPeaks> onTrace = byTrace.computeIfAbsent(channel.trace(), DrawnPeaks::on);
        Optional<Peak> peak = onTrace.flatMap(it -> it.measure(line))
                .filter(it -> it.retentionMin() > 0)
                .map(it -> channel.peak(it, null, role, false));
        if (peak.isEmpty()) {
            stated.field()
                    .get("baseline")
                    .reject(
                            RunProblem.NO_AREA_DRAWN,
                            PeakTable.minutes(line.startMin()),
                            PeakTable.minutes(line.endMin()));
        } else if (peak.get().area() > JsonField.LARGEST.doubleValue()) {
            stated.field().get("baseline").reject(RunProblem.AREA_TOO_LARGE, PeakTable.describe(peak.get()));
        }
        return peak.map(it -> new Drawn(stated, line, channel, onTrace.orElseThrow(), it));
    }

    private boolean isClearOfOthers(Drawn next) {
        Optional<Drawn> crossed = drawn.stream()
                .filter(it -> it.sharesChannel(next.peak())
                        && it.line().startMin() < next.line().endMin()
                        && next.line().startMin() < it.line().endMin())
                .findFirst();
        crossed.ifPresent(it -> next.stated()
                .field()
                .get("baseline")
                .reject(RunProblem.DRAWN_OVERLAP, it.stated().field().path()));
        return crossed.isEmpty();
    }
}
