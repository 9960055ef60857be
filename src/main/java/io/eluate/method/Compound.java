package io.eluate.method;

import io.eluate.run.Provenance;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that a method finds peaks of. */
public interface Compound {
    String id();

    LocalizedText name();

    /** What else instruments call it, besides its id and names. */
    List<String> aliases();

    /** Its typical retention times: several if it elutes as several peaks, none if the method gives none. */
    List<Double> retentionMin();

    /** Where it is detected, if only peaks at that wavelength count. */
    @Nullable
    Double wavelengthNm();

    /** Whether a run may have several peaks of it, which then add up. */
    boolean severalPeaks();

    /** Its nominal concentration at levels 1, 2, …, if the method lists them. */
    default List<Double> levels() {
        return List.of();
    }

    /** Whether a peak recorded at this wavelength can be this compound's. */
    default boolean seenAt(@Nullable Double nm) {
        Double own = wavelengthNm();
        return own == null || nm == null || Math.abs(nm - own) <= 10;
    }

    /** As {@link #seenAt}, but a compound that shows in several of a run's channels counts only in the nearest. */
    default boolean readAt(@Nullable Double nm, @Nullable Provenance provenance) {
        Double own = wavelengthNm();
        if (own == null || nm == null || provenance == null) {
            return seenAt(nm);
        }
        return nearestOf(provenance.channels().stream().map(Provenance.Channel::wavelengthNm))
                .filter(nm::equals)
                .isPresent();
    }

    /** Of these wavelengths, the one that it is best read at: the shorter of two that are equally near. */
    default Optional<Double> nearestOf(Stream<@Nullable Double> wavelengths) {
        Double own = wavelengthNm();
        return own == null
                ? Optional.empty()
                : wavelengths
                        .filter(Objects::nonNull)
                        .filter(this::seenAt)
                        .min(Comparator.<Double>comparingDouble(nm -> Math.abs(nm - own))
                                .thenComparingDouble(nm -> nm));
    }
}
