package io.eluate.signal;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits a polynomial through the quiet stretches on both sides of a cluster, which averages noise away and follows a bend. It
 * becomes the baseline only if it leaves nothing but noise.
 */
final class BaselineFit {
    private static final int MOST_BLOCKS = 8;

    /** A misfit of this share of a peak's height has no effect on its area. */
    private static final double NEGLIGIBLE = 0.00008;

    /** A higher degree is taken where it leaves less than this share of the scatter. */
    private static final double BETTER = 0.8;

    /** A curve through two short stretches can swing wide between them. Its level there must be known to this many times the noise. */
    private static final double SURE = 2;

    /** A bump under this many times the least one settles nothing, since it may stand on a long tail. */
    private static final double FAINT = 5;

    private final SmoothedSignal curve;
    private final Scale scale;
    private final QuietStretches quiet;

    private BaselineFit(SmoothedSignal curve, Scale scale, QuietStretches quiet) {
        this.curve = curve;
        this.scale = scale;
        this.quiet = quiet;
    }

    static List<Cluster> under(TopGroup group, List<Cluster> clusters, Scale scale) {
        var fit = new BaselineFit(group.curve(), scale, new QuietStretches(group, clusters));
        return IntStream.range(0, clusters.size())
                .mapToObj(k -> fit.fitted(clusters.get(k), k))
                .toList();
    }

    private Cluster fitted(Cluster cluster, int k) {
        List<Span> before = quiet.beside(k, -1);
        List<Span> after = quiet.beside(k, 1);
        Span limits = quiet.limitsOf(k);
        if (cluster.settled() || before.isEmpty() || after.isEmpty() || limits.length() < 2) {
            return cluster;
        }
        Polynomials fit = through(Iterables.concat(before, after), limits);
        double noise = scale.wander() + NEGLIGIBLE * cluster.tallest().height();
        boolean straight = fit.scatter(1) < noise && fit.scatter(3) > BETTER * fit.scatter(1);
        int degree = straight ? 1 : fit.scatter(4) < BETTER * fit.scatter(3) ? 4 : 3;
        if (fit.scatter(degree) > noise || fit.errorOfMean(degree) > SURE * noise) {
            return cluster;
        }
        double start = fit.at(degree, -1);
        double end = fit.at(degree, 1);
        // The parabola with the polynomial's area.
        double bow = straight ? 0 : 1.5 * (fit.mean(degree) - (start + end) / 2);
        return new Cluster(
                cluster.tops(),
                new Chord(limits.start(), limits.end(), start, end, bow),
                cluster.tallest().height() > FAINT * scale.leastBump());
    }

    /** Through the means of a few blocks of each stretch, with x from −1 to 1 between the limits. */
    private Polynomials through(Iterable<Span> stretches, Span limits) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (Span stretch : stretches) {
            int points = stretch.length() + 1;
            int blocks = Math.min(MOST_BLOCKS, points);
            for (int block = 0; block < blocks; block++) {
                int from = stretch.start() + points * block / blocks;
                int to = stretch.start() + points * (block + 1) / blocks - 1;
                xs.add((double) (from + to - limits.start() - limits.end()) / limits.length());
                ys.add(curve.mean(from, to));
            }
        }
        return new Polynomials(xs.build().toArray(), ys.build().toArray());
    }
}
