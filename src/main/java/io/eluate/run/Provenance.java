package io.eluate.run;

import io.eluate.json.Coded;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's areas came from, if it did not state them as {@code peaks}.
 *
 * @param areaUnit absent where the instrument doesn't say
 * @param channels those that gave the peaks
 */
public record Provenance(
        Source source, @Nullable String areaUnit, @Nullable SourceFile file, List<Channel> channels) {

    public enum Source implements Coded {
        /** The peak table of the instrument's own software. */
        VENDOR,
        /** Eluate's integration of a trace. */
        ELUATE
    }

    public record SourceFile(String name, String format, String sha256) {}

    /** A detector channel, with the stretch of it that Eluate integrated, or that came beside a vendor's table. */
    public record Channel(
            @Nullable String name,
            @Nullable Double wavelengthNm,
            @Nullable Double fromMin,
            @Nullable Double toMin) {

        public boolean covers(double minutes) {
            return fromMin == null || toMin == null || (fromMin <= minutes && minutes <= toMin);
        }
    }
}
