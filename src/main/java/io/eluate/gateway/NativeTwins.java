package io.eluate.gateway;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An instrument's own file and an export of it, which would pass for two injections if their times were read apart. */
final class NativeTwins {
    private static final Pattern NATIVE = Pattern.compile("(?i)\\.(?:lcd|ch|d|d\\.zip)$");
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?:\\.d)?\\.[^./]*+$");
    private static final long HALF_HOUR_S = 1800;
    private static final long WIDEST_OFFSET_S = 14 * 3600;

    private NativeTwins() {}

    static boolean isNative(SentRevision.Source source) {
        return NATIVE.matcher(source.file()).find();
    }

    /** @param source of a run that is like none of those that were sent */
    static Optional<Objection> objection(SentRevision.Source source, List<SentRevision.Source> sent) {
        return sent.stream()
                .filter(other -> isInjection(source) && isInjection(other))
                .filter(other -> isNative(other) != isNative(source) && seemOne(source, other))
                .findFirst()
                .map(other -> new Objection(
                        Overrule.COPY,
                        "seems to be the injection that was sent from %s, which would then count twice; pass over one kind of file with --ignore"
                                .formatted(other.file())));
    }

    /** A weighing or a maintenance comes from a row of the sheet, and so has no file's time. */
    private static boolean isInjection(SentRevision.Source source) {
        return source.modified() != 0;
    }

    /** One of the two times was typed, is in another zone, or is that of another step of the injection. */
    private static boolean seemOne(SentRevision.Source one, SentRevision.Source other) {
        boolean sameName = withoutExtension(one).equalsIgnoreCase(withoutExtension(other));
        boolean sameSample = one.sampleName() != null && one.sampleName().equals(other.sampleName());
        long apart =
                Duration.between(one.acquiredAt(), other.acquiredAt()).abs().toSeconds();
        boolean typed = one.ownTime() == null || other.ownTime() == null;
        boolean byZone = apart <= WIDEST_OFFSET_S && apart % HALF_HOUR_S == 0;
        return apart < 60 || (typed ? sameName : byZone && (sameName || sameSample));
    }

    private static String withoutExtension(SentRevision.Source source) {
        return EXTENSION.matcher(source.file()).replaceFirst("");
    }
}
