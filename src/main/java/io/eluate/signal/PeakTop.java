package io.eluate.signal;

/**
 * The part of a peak that bends downwards, between its inflection points. It is the same on any slope, and a shoulder has
 * one too.
 *
 * @param steepness half the difference between the slopes at those points
 * @param shoulder whether it has no maximum of its own
 * @param unrest with {@code climb}, the {@linkplain BaselineMotion baseline's own motion} there
 */
record PeakTop(int front, int apex, int tail, double steepness, boolean shoulder, double unrest, double climb) {
    /** √e: a Gaussian's height over its steepness and its σ. */
    private static final double HEIGHT_PER_FALL = 1.65;

    /** That of a Gaussian with these inflection points. */
    double sigma() {
        return Math.max(1, (tail - front) / 2.0);
    }

    /** That of such a Gaussian, which needs no baseline to tell. */
    double height() {
        return HEIGHT_PER_FALL * Math.max(0, steepness) * sigma();
    }

    double area() {
        return height() * sigma() * Math.sqrt(2 * Math.PI);
    }

    /** How many points to either side can be averaged without blurring it. */
    int reach() {
        return Math.max(1, (int) (sigma() / 2));
    }

    /** On the front (−1) or the tail (1). */
    int inflection(int direction) {
        return direction < 0 ? front : tail;
    }
}
