package io.eluate.run;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.json.Coded;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's areas came from, if it did not state them as {@code peaks}.
 *
 * @param integrator the version of Eluate's; absent for a vendor's areas, and for version 1
 * @param areaUnit absent where the instrument doesn't say
 * @param channels those that gave the peaks
 */
public record Provenance(
        Source source,
        @Nullable Integer integrator,
        @Nullable String areaUnit,
        @Nullable SourceFile file,
        List<Channel> channels) {

    /** Empty for a vendor's areas. */
    public OptionalInt integratorVersion() {
        return source == Source.ELUATE ? OptionalInt.of(requireNonNullElse(integrator, 1)) : OptionalInt.empty();
    }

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
            @Nullable Double toMin,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            List<Skipped> skipped) {
        public boolean covers(double minutes) {
            return (fromMin == null || toMin == null || (fromMin <= minutes && minutes <= toMin))
                    && skipped.stream().noneMatch(part -> part.fromMin() <= minutes && minutes <= part.toMin());
        }
    }

    /** A part of a channel in which the method has no integration, or the detector recorded nothing. */
    public record Skipped(double fromMin, double toMin) {}
}
