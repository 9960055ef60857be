package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.signal.Trace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes an evenly sampled trace from points that each state their time. */
public final class Resampler {
    /** Jitter under this share of a step is no reason to interpolate. */
    private static final double JITTER = 0.05;

    /** A gap could hide a peak once it is both this many usual steps and {@link #GAP_MIN} long. */
    private static final int GAP_STEPS = 20;

    private static final double GAP_MIN = 0.05;
    private static final int MOST_GROWTH = 4;

    /** Far beyond any instrument, and low enough that sums of squares stay finite. */
    private static final double LARGEST = 1e30;

    private Resampler() {}

    /** Keeps {@code values} as they are if the times are even but for their rounding in print. */
    public static Trace even(double[] minutes, double[] values, @Nullable String unit) throws UnreadableFileException {
        check(minutes, values);
        int last = minutes.length - 1;
        double step = (minutes[last] - minutes[0]) / last;
        if (!(step > 1 / LARGEST)) {
            throw new UnreadableFileException(FileProblem.SIGNAL_AT_ONE_TIME, shown(minutes[0]));
        }
        double tolerance = Math.max(JITTER * step, 1.001 * rounding(minutes));
        for (int i = 1; i < last; i++) {
            if (Math.abs(minutes[i] - minutes[0] - i * step) > tolerance) {
                return interpolated(minutes, values, unit);
            }
        }
        return new Trace(minutes[0], step, values, unit);
    }

    /** Of a file that states its first time and its step, and no time for each point. */
    public static Trace spaced(double startMin, double stepMin, double[] values, @Nullable String unit)
            throws UnreadableFileException {
        if (values.length < 2) {
            throw new UnreadableFileException(FileProblem.SIGNAL_TOO_SHORT);
        }
        if (!plausible(startMin) || !plausible(stepMin) || stepMin <= 1 / LARGEST) {
            throw new UnreadableFileException(FileProblem.NO_SIGNAL_TIMES);
        }
        var trace = new Trace(startMin, stepMin, values, unit);
        for (int i = 0; i < values.length; i++) {
            if (!plausible(values[i])) {
                throw new UnreadableFileException(FileProblem.POINT_WITHOUT_VALUE, i + 1, shown(trace.minutesAt(i)));
            }
        }
        return trace;
    }

    /** Whether a number can be a measurement. */
    public static boolean plausible(double number) {
        return Math.abs(number) < LARGEST;
    }

    private static void check(double[] minutes, double[] values) throws UnreadableFileException {
        if (minutes.length != values.length) {
            throw new UnreadableFileException(FileProblem.UNEQUAL_SIGNAL_LENGTHS, values.length, minutes.length);
        }
        if (values.length < 2) {
            throw new UnreadableFileException(FileProblem.SIGNAL_TOO_SHORT);
        }
        for (int i = 0; i < values.length; i++) {
            if (!plausible(minutes[i])) {
                throw new UnreadableFileException(FileProblem.POINT_WITHOUT_TIME, i + 1);
            }
            if (!plausible(values[i])) {
                throw new UnreadableFileException(FileProblem.POINT_WITHOUT_VALUE, i + 1, shown(minutes[i]));
            }
            if (i > 0 && minutes[i] < minutes[i - 1]) {
                throw new UnreadableFileException(
                        FileProblem.TIMES_GO_BACK, i + 1, shown(minutes[i - 1]), shown(minutes[i]));
            }
        }
    }

    /** The last printed place, of minutes or of seconds. Late times decide: in significant digits they are coarsest. */
    private static double rounding(double[] minutes) {
        double[] late = Arrays.copyOfRange(minutes, minutes.length * 3 / 4, minutes.length);
        double[] judged = late.length < 10 ? minutes : late;
        double coarsest = 0;
        for (double place = 0.1; place > 1e-7 && coarsest == 0; place /= 10) {
            if (areMultiples(judged, place)) {
                coarsest = place;
            }
        }
        for (double place = 1.0 / 60; place > Math.max(coarsest, 1e-7); place /= 10) {
            if (areMultiples(judged, place)) {
                return place;
            }
        }
        return coarsest;
    }

    private static boolean areMultiples(double[] times, double place) {
        return Arrays.stream(times).allMatch(time -> Math.abs(time / place - Math.rint(time / place)) < 1e-4);
    }

    private static Trace interpolated(double[] minutes, double[] values, @Nullable String unit)
            throws UnreadableFileException {
        // Points that share a printed time become their mean.
        double[] times = new double[minutes.length];
        double[] levels = new double[minutes.length];
        int count = 0;
        for (int from = 0, to = 0; from < minutes.length; from = to) {
            double sum = 0;
            for (; to < minutes.length && minutes[to] == minutes[from]; to++) {
                sum += values[to];
            }
            times[count] = minutes[from];
            levels[count++] = sum / (to - from);
        }
        double span = times[count - 1] - times[0];
        long most = Math.min((long) MOST_GROWTH * count, Math.max(count, FileLimits.DEFAULT.points()));
        double[] even = new double[(int) Math.min(most - 1, Math.round(span / usualStep(times, count))) + 1];
        double step = span / (even.length - 1);
        for (int i = 0, k = 0; i < even.length; i++) {
            double time = times[0] + i * step;
            while (k < count - 2 && times[k + 1] < time) {
                k++;
            }
            double share = Math.min(1, (time - times[k]) / (times[k + 1] - times[k]));
            even[i] = levels[k] + share * (levels[k + 1] - levels[k]);
        }
        return new Trace(times[0], step, even, unit);
    }

    private static double usualStep(double[] times, int count) throws UnreadableFileException {
        double[] steps = new double[count - 1];
        Arrays.setAll(steps, i -> times[i + 1] - times[i]);
        Arrays.sort(steps);
        double median = steps[(steps.length - 1) / 2];
        for (int i = 1; i < count; i++) {
            if (times[i] - times[i - 1] > Math.max(GAP_STEPS * median, GAP_MIN)) {
                throw new UnreadableFileException(FileProblem.SIGNAL_GAP, shown(times[i - 1]), shown(times[i]));
            }
        }
        return median;
    }

    private static Phrase shown(double minutes) {
        return ProblemPart.minutes(minutes, 4);
    }
}
