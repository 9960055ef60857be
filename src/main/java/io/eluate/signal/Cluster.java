package io.eluate.signal;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;

/**
 * Peaks that share a baseline.
 *
 * @param settled whether that is beyond question: prescribed, or seen to run smoothly on both sides
 */
record Cluster(List<PeakTop> tops, Chord baseline, boolean settled) {
    PeakTop tallest() {
        return Collections.max(tops, comparingDouble(PeakTop::height));
    }

    PeakTop first() {
        return tops.get(0);
    }

    PeakTop last() {
        return tops.get(tops.size() - 1);
    }
}
