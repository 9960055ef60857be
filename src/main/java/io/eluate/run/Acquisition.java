package io.eluate.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the instrument says of how an injection was made and recorded. What it doesn't state contradicts nothing.
 *
 * @param dilution as its file states it, which is compared and never applied
 * @param areaUnit of a vendor's areas, where the run itself states it
 * @param interrupted true if the run was stopped early; else absent
 * @param covers the analytes that were looked for; absent if all were
 * @param tableAreaPerUnit a vendor's area for one signal unit × second, where a trace came beside its table
 * @param overruled the objections of its gateway that the analyst set aside
 */
public record Acquisition(
        @Nullable Double injectionUl,
        @Nullable Double dilution,
        @Nullable String detector,
        @Nullable String areaUnit,
        @Nullable Boolean interrupted,
        @Nullable List<String> covers,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<TraceFault> faults,

        @Nullable Double tableAreaPerUnit,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<String> overruled) {
    public static final Acquisition UNSTATED =
            new Acquisition(null, null, null, null, null, null, List.of(), null, List.of());

    public boolean wasInterrupted() {
        return Boolean.TRUE.equals(interrupted);
    }

    public boolean leavesOut(String analyte) {
        return covers != null && !covers.contains(analyte);
    }
}
