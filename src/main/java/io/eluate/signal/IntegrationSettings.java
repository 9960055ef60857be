package io.eluate.signal;

import static java.util.Comparator.comparingDouble;

import io.eluate.json.Signed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method may override. None is needed on ordinary data.
 *
 * @param fromMin with {@code toMin}, the stretch of the trace that is integrated
 * @param minSignalToNoise 2H/h, with h the peak-to-peak noise; 3 if absent
 * @param minArea in signal unit × seconds
 * @param peakWidthMin the half-height width of the narrowest peaks; measured if absent
 * @param valleyToValley whether fused peaks each get a baseline of their own, not a drop to a common one
 */
public record IntegrationSettings(
        @Signed @Nullable Double fromMin,
        @Nullable Double toMin,
        @Nullable Double minSignalToNoise,
        @Nullable Double minArea,
        @Nullable Double peakWidthMin,
        boolean valleyToValley,
        @Nullable List<TimedEvent> events) {

    public static final IntegrationSettings AUTOMATIC =
            new IntegrationSettings(null, null, null, null, null, false, null);

    /** In the order of their times. */
    public List<TimedEvent> events(TimedEvent.Kind kind) {
        return events == null
                ? List.of()
                : events.stream()
                        .filter(event -> event.kind() == kind)
                        .sorted(comparingDouble(TimedEvent::fromMin))
                        .toList();
    }
}
