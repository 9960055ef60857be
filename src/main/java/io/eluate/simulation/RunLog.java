package io.eluate.simulation;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One instrument's clock and run numbers, and the day's runs as they are sent. */
final class RunLog {
    private static final LocalTime OPENING = LocalTime.of(6, 0);
    private static final Duration PAPERWORK = Duration.ofMinutes(2);

    private final String instrument;
    private final String method;
    private final Duration cycle;
    private final List<SimulatedRun> sent = new ArrayList<>();
    private final List<RunEvent> corrections = new ArrayList<>();
    private Instant clock = Instant.MIN;
    private long runs;
    private @Nullable Recorder recorder;

    /** @param cycle the time from one injection to the next */
    RunLog(String instrument, String method, Duration cycle) {
        this.instrument = instrument;
        this.method = method;
        this.cycle = cycle;
    }

    void sendSignalsOf(Recorder detector) {
        recorder = detector;
    }

    /** A long sequence runs on overnight, and delays the next day's. */
    void open(LocalDate day) {
        Instant opening = day.atTime(OPENING).toInstant(ZoneOffset.UTC);
        if (opening.isAfter(clock)) {
            clock = opening;
        }
    }

    /** Sends the corrections from the evening's review, and gives everything sent since opening. */
    List<SimulatedRun> close() {
        for (RunEvent correction : corrections) {
            clock = clock.plus(PAPERWORK);
            send(correction);
        }
        List<SimulatedRun> day = List.copyOf(sent);
        corrections.clear();
        sent.clear();
        return day;
    }

    RunEvent inject(PlannedRun role, List<PrintedPeak> peaks) {
        RunEvent run = next(role, peaks, cycle);
        send(run);
        return run;
    }

    /** Records what involves no injection. */
    void note(PlannedRun role) {
        send(next(role, null, PAPERWORK));
    }

    /** Sends an injection with a slip in its record now, and the true record in the evening. */
    void misrecord(PlannedRun role, List<PrintedPeak> peaks, UnaryOperator<RunEvent> slip, String why) {
        RunEvent run = next(role, peaks, cycle);
        send(slip.apply(run));
        corrections.add(run.revised(why));
    }

    void exclude(RunEvent run, String why) {
        corrections.add(run.excludedFor(why));
    }

    private RunEvent next(PlannedRun role, @Nullable List<PrintedPeak> peaks, Duration takes) {
        String runId = String.format(Locale.ROOT, "r%05d", ++runs);
        RunEvent run = new RunEvent(runId, instrument, method, clock.toString(), role, peaks, 1, null, null);
        clock = clock.plus(takes);
        return run;
    }

    private void send(RunEvent run) {
        String json = recorder == null || run.peaks() == null ? run.json() : run.json(recorder.record(run));
        sent.add(new SimulatedRun(instrument, clock, json));
    }
}
