package io.eluate.signal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A simulated 20-minute trace with twenty tailing peaks, drift and noise, at two sampling rates. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class IntegratorBenchmark {
    @Param({"10000", "100000"})
    public int points;

    private Trace trace;

    @Setup
    public void record() {
        var chromatogram = new Chromatogram(points / 1200.0, 1200);
        for (int peak = 1; peak <= 20; peak++) {
            chromatogram.peak(55 * peak - peak % 4 * 12, 200 * (1 + peak % 7), 1.5 + peak / 10.0, 1);
        }
        trace = chromatogram.baseline(t -> t / 200).noise(1, 0.02, 0.1).trace();
    }

    @Benchmark
    public List<IntegratedPeak> integrate() {
        return Integrator.integrate(trace, IntegrationSettings.AUTOMATIC);
    }
}
