package io.eluate.line;

import com.google.common.collect.Range;
import io.eluate.run.Position;
import org.jspecify.annotations.Nullable;

/** Stretches of a line. */
final class LineIntervals {
    private LineIntervals() {}

    /** After one position and up to another, or to the end of the line. */
    static Range<Position> between(Position after, @Nullable Position upTo) {
        return upTo == null ? Range.greaterThan(after) : Range.openClosed(after, upTo);
    }
}
