package io.eluate.run;

import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A peak with an area above zero.
 *
 * @param name as the instrument wrote it
 * @param analyte the id that the name stands for in the method; absent for some other compound
 * @param baseline only where Eluate integrated it
 * @param clipped true if the detector ran out of range, so that the area is too small; else absent
 * @param cut true if the trace starts or ends inside it; else absent
 * @param areaSpan only where there are doubts
 * @param manual true if an analyst drew or named it; else absent
 */
public record Peak(
        @Nullable String name,
        @Nullable String analyte,
        @Nullable Double retentionMin,
        double area,
        @Nullable Double height,
        @Nullable Double widthHalfMin,
        @Nullable Double widthBaseMin,
        @Nullable Double leftTenthMin,
        @Nullable Double rightTenthMin,
        @Nullable Double wavelengthNm,
        @Nullable Baseline baseline,
        @Nullable Boolean clipped,
        @Nullable Boolean cut,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Doubt> doubts,

        @Nullable AreaSpan areaSpan,
        @Nullable Boolean manual) {

    /** The name of a peak that an analyst has said is none of the method's compounds. */
    public static final String OTHER_COMPOUND = "another compound";

    /** Of a Gaussian peak: 4σ over 2.355σ. */
    private static final double BASE_PER_HALF_WIDTH = 1.699;

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?iU)n\\.?\\s?a\\.?|n/a|[?*\\-–—]+|#?\\d+([.,]\\d+)?"
                    + "|((unknown|unk|unidentified|неизвестный|неизв)\\.?(\\s?(peak|пик))?|peak|пик|component|compound|компонент|rt|не\\s?идентифицирован)[\\s_#№:.-]*(\\d+([.,]\\d+)?)?");

    /** A name that only says "unknown" is no name. */
    public boolean isUnnamed() {
        return analyte == null && (name == null || isPlaceholder(name));
    }

    public static boolean isPlaceholder(String name) {
        return PLACEHOLDER.matcher(name.strip()).matches();
    }

    public OptionalDouble halfWidth() {
        if (widthHalfMin != null) {
            return OptionalDouble.of(widthHalfMin);
        }
        return widthBaseMin == null ? OptionalDouble.empty() : OptionalDouble.of(widthBaseMin / BASE_PER_HALF_WIDTH);
    }

    public OptionalDouble baseWidth() {
        if (widthBaseMin != null) {
            return OptionalDouble.of(widthBaseMin);
        }
        return widthHalfMin == null ? OptionalDouble.empty() : OptionalDouble.of(widthHalfMin * BASE_PER_HALF_WIDTH);
    }

    public boolean isClipped() {
        return Boolean.TRUE.equals(clipped);
    }

    public boolean isCut() {
        return Boolean.TRUE.equals(cut);
    }

    public boolean isDoubted() {
        return !doubts.isEmpty();
    }

    public boolean isManual() {
        return Boolean.TRUE.equals(manual);
    }

    public boolean isOtherCompound() {
        return isManual() && analyte == null && OTHER_COMPOUND.equals(name);
    }

    /** With no doubts, that is its area alone. */
    public AreaSpan defensibleAreas() {
        return areaSpan == null ? AreaSpan.of(area) : areaSpan;
    }

    /** Peaks of one analyte as one: their areas add up under the largest one's time and widths. */
    public static Optional<Peak> sum(List<Peak> parts) {
        if (parts.size() < 2) {
            return parts.stream().findFirst();
        }
        Peak largest = Collections.max(parts, comparingDouble(Peak::area));
        double total = 0;
        for (Peak part : parts) {
            total += part.area;
        }
        List<Doubt> doubts = parts.stream()
                .flatMap(part -> part.doubts.stream())
                .distinct()
                .sorted()
                .toList();
        return Optional.of(new Peak(
                largest.name,
                largest.analyte,
                largest.retentionMin,
                total,
                largest.height,
                largest.widthHalfMin,
                largest.widthBaseMin,
                largest.leftTenthMin,
                largest.rightTenthMin,
                largest.wavelengthNm,
                largest.baseline,
                trueOrAbsent(parts.stream().anyMatch(Peak::isClipped)),
                trueOrAbsent(parts.stream().anyMatch(Peak::isCut)),
                doubts,
                doubts.isEmpty()
                        ? null
                        : parts.stream().map(Peak::defensibleAreas).reduce(AreaSpan.of(0), AreaSpan::plus),
                trueOrAbsent(parts.stream().anyMatch(Peak::isManual))));
    }

    public Peak identifiedAs(String id) {
        return with(id, isClipped(), isCut());
    }

    public Peak marked(boolean isClipped, boolean isCut) {
        return with(analyte, isClipped, isCut);
    }

    public Peak byHand(@Nullable String newName, @Nullable String id) {
        return with(newName, id, isClipped(), isCut(), doubts, areaSpan, true);
    }

    public Peak doubted(Doubt doubt, AreaSpan span) {
        List<Doubt> all = Stream.concat(doubts.stream(), Stream.of(doubt))
                .distinct()
                .sorted()
                .toList();
        return with(name, analyte, isClipped(), isCut(), all, span, isManual());
    }

    private Peak with(@Nullable String id, boolean isClipped, boolean isCut) {
        return with(name, id, isClipped, isCut, doubts, areaSpan, isManual());
    }

    private Peak with(
            @Nullable String newName,
            @Nullable String id,
            boolean isClipped,
            boolean isCut,
            List<Doubt> newDoubts,
            @Nullable AreaSpan span,
            boolean isManual) {
        return new Peak(
                newName,
                id,
                retentionMin,
                area,
                height,
                widthHalfMin,
                widthBaseMin,
                leftTenthMin,
                rightTenthMin,
                wavelengthNm,
                baseline,
                trueOrAbsent(isClipped),
                trueOrAbsent(isCut),
                newDoubts,
                span,
                trueOrAbsent(isManual));
    }

    private static @Nullable Boolean trueOrAbsent(boolean mark) {
        return mark ? true : null;
    }
}
