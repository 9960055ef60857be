package io.eluate.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The least-squares polynomials of every degree up to four through some points, by Forsythe's recurrence. */
final class Polynomials {
    private static final int TERMS = 5;

    private final int points;
    private final double[] shifts = new double[TERMS];
    private final double[] ratios = new double[TERMS];
    private final double[] weights = new double[TERMS];
    private final double[] squares = new double[TERMS];
    private final double[] norms = new double[TERMS];

    /** Needs more than five different x. */
    Polynomials(double[] xs, double[] ys) {
        points = xs.length;
        double[] rest = ys.clone();
        double[] earlier = new double[points];
        double[] term = new double[points];
        Arrays.fill(term, 1);
        double earlierNorm = 1;
        for (int degree = 0; degree < TERMS; degree++) {
            double norm = 0;
            for (int i = 0; i < points; i++) {
                norm += term[i] * term[i];
                weights[degree] += term[i] * rest[i];
                shifts[degree] += term[i] * term[i] * xs[i];
            }
            weights[degree] /= norm;
            shifts[degree] /= norm;
            ratios[degree] = norm / earlierNorm;
            earlierNorm = norm;
            norms[degree] = norm;
            for (int i = 0; i < points; i++) {
                rest[i] -= weights[degree] * term[i];
                squares[degree] += rest[i] * rest[i];
                double next = (xs[i] - shifts[degree]) * term[i] - ratios[degree] * earlier[i];
                earlier[i] = term[i];
                term[i] = next;
            }
        }
    }

    /** σ of the points about the polynomial of this degree. */
    double scatter(int degree) {
        return Math.sqrt(squares[degree] / (points - degree - 1));
    }

    double at(int degree, double x) {
        double sum = 0;
        for (int d = 0; d <= degree; d++) {
            sum += weights[d] * term(d, x);
        }
        return sum;
    }

    /** From −1 to 1. */
    double mean(int degree) {
        return mean(x -> at(degree, x));
    }

    /** σ of that mean, from the scatter of the points. */
    double errorOfMean(int degree) {
        double variance = IntStream.rangeClosed(0, degree)
                .mapToDouble(d -> Math.pow(mean(x -> term(d, x)), 2) / norms[d])
                .sum();
        return scatter(degree) * Math.sqrt(variance);
    }

    private double term(int degree, double x) {
        double earlier = 0;
        double term = 1;
        for (int d = 0; d < degree; d++) {
            double next = (x - shifts[d]) * term - ratios[d] * earlier;
            earlier = term;
            term = next;
        }
        return term;
    }

    /** By Gauss's three points, which is exact at these degrees. */
    private static double mean(DoubleUnaryOperator polynomial) {
        double node = Math.sqrt(0.6);
        return (5 * polynomial.applyAsDouble(-node)
                        + 8 * polynomial.applyAsDouble(0)
                        + 5 * polynomial.applyAsDouble(node))
                / 18;
    }
}
