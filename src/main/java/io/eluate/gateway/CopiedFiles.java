package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Files of one injection that only their times make into two. */
final class CopiedFiles {
    /** Two injections don't agree in so many digits, and nobody types so many for a rough table. */
    private static final int TELLING_DIGITS = 10;

    /** No chromatogram is over sooner. */
    private static final Duration SHORTEST_RUN = Duration.ofMinutes(1);

    private CopiedFiles() {}

    /** To a file that has overwritten its own earlier export, with a time that is a few seconds off. */
    static Optional<Objection> retimed(SentRevision.Source source, List<SentRevision.Source> others) {
        return others.stream()
                .filter(other -> other.place().equals(source.place())
                        && Objects.equals(other.sampleName(), source.sampleName())
                        && !other.isExcluded())
                .map(other -> Duration.between(other.acquiredAt(), source.acquiredAt())
                        .abs())
                .filter(apart -> apart.compareTo(SHORTEST_RUN) < 0)
                .findFirst()
                .map(apart -> new Objection(
                        Overrule.COPY,
                        ("has a time only %d s from the one that it was sent with, so one injection would count twice;"
                                        + " write the first time under 'acquired' in its row, and a reason under 'exported again'")
                                .formatted(apart.toSeconds())));
    }

    /** @param original the name of the file that has the same bytes */
    static Optional<Objection> objection(ExportedInjection injection, String original, InstrumentSetup setup) {
        return isBeyondChance(injection, setup)
                ? Optional.of(new Objection(
                        Overrule.COPY,
                        "has the very bytes of %s, so one injection would count twice; export the right one, or exclude either"
                                .formatted(original)))
                : Optional.empty();
    }

    private static boolean isBeyondChance(ExportedInjection injection, InstrumentSetup setup) {
        byte[] content = injection.content();
        try {
            return content != null
                    && InstrumentFiles.read(content, setup.limits(), setup.ofFiles()).channels().stream()
                                    .map(InstrumentFile.Channel::peaks)
                                    .filter(Objects::nonNull)
                                    .flatMap(List::stream)
                                    .filter(peak -> peak.area() > 0)
                                    .mapToInt(peak -> BigDecimal.valueOf(peak.area())
                                            .stripTrailingZeros()
                                            .precision())
                                    .sum()
                            >= TELLING_DIGITS;
        } catch (UnreadableFileException unreadable) {
            return false;
        }
    }
}
