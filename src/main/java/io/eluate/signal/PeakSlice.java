package io.eluate.signal;

/** The part of a signal that is one peak's: between two points, above a straight line. */
record PeakSlice(SmoothedSignal curve, int start, int end, double startLevel, double endLevel) {
    static PeakSlice under(PeakCluster cluster, SmoothedSignal curve, int start, int end) {
        return new PeakSlice(curve, start, end, cluster.baselineAt(start), cluster.baselineAt(end));
    }

    double slope() {
        return (endLevel - startLevel) / (end - start);
    }

    double height(int i, int reach) {
        return curve.level(i, reach) - startLevel - slope() * (i - start);
    }

    /** In signal unit × points, by trapezoids. */
    double area() {
        double signal = curve.mean(start, end) * (end - start + 1) - (curve.at(start) + curve.at(end)) / 2;
        return signal - (startLevel + endLevel) / 2 * (end - start);
    }
}
