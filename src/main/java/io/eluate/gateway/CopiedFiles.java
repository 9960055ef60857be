package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Files with the same bytes that only their typed times make into two injections. */
final class CopiedFiles {
    /** Two injections don't agree in so many digits, and nobody types so many for a rough table. */
    private static final int TELLING_DIGITS = 10;

    private CopiedFiles() {}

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
