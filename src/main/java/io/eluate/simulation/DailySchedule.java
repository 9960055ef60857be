package io.eluate.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** An instrument's schedule: the part of a working day that all methods share. */
abstract sealed class DailySchedule permits JuiceSchedule, CocoaSchedule {
    private static final int DAYS_PER_CALIBRATION = 21;
    private static final int DAYS_PER_COLUMN_TEST = 7;

    /** How much of its analytes a badly made solution holds. */
    static final double WEAK = 0.7;

    final RunLog log;
    final Chromatograph chromatograph;
    final Random random;

    private final int number;
    private final List<Runnable> afterSamples = new ArrayList<>();
    private int calibrations;
    private int samples;
    private int daysCalibrated = DAYS_PER_CALIBRATION;

    DailySchedule(int number, RunLog log, Chromatograph chromatograph, Random random) {
        this.number = number;
        this.log = log;
        this.chromatograph = chromatograph;
        this.random = random;
    }

    /** Schedules count from 1, and take the five methods in turn. */
    static DailySchedule numbered(int number, Random random) {
        int turn = (number - 1) % (JuiceAssays.ALL.size() + 1);
        return turn < JuiceAssays.ALL.size()
                ? new JuiceSchedule(number, JuiceAssays.ALL.get(turn), random)
                : new CocoaSchedule(number, random);
    }

    abstract void calibrate(String calibration, Mishaps mishaps);

    abstract void testColumn();

    abstract void analyse(Mishaps mishaps);

    final List<SimulatedRun> workOn(LocalDate day, Mishaps mishaps) {
        log.open(day);
        prepareInstrument(mishaps);
        analyse(mishaps);
        afterSamples.forEach(Runnable::run);
        afterSamples.clear();
        daysCalibrated++;
        return log.close();
    }

    private void prepareInstrument(Mishaps mishaps) {
        if (chromatograph.needsService()) {
            chromatograph.service();
            log.note(new PlannedRun.Maintenance());
            makeCalibrationDue();
        }
        if (daysCalibrated >= DAYS_PER_CALIBRATION) {
            daysCalibrated = 0;
            calibrate("cal-" + ++calibrations, mishaps);
        } else if (chromatograph.isFading() || mishaps.strike(Mishap.DRIFT)) {
            chromatograph.fade();
        }
        if (daysCalibrated % DAYS_PER_COLUMN_TEST == 0) {
            if (mishaps.strike(Mishap.FAILED_SUITABILITY)) {
                chromatograph.wearOutColumn();
            }
            testColumn();
        }
    }

    /** From now on its runs carry raw signals, and no peak table. */
    final void sendSignals() {
        log.sendSignalsOf(chromatograph.recorder());
    }

    final void makeCalibrationDue() {
        daysCalibrated = DAYS_PER_CALIBRATION;
    }

    final String nextSampleId() {
        return sampleId(++samples);
    }

    private String sampleId(int serial) {
        return String.format(Locale.ROOT, "S%d-%04d", number, serial);
    }

    static Map<String, String> labels(String product) {
        return Map.of("product", product, "origin", "simulated");
    }

    final RunEvent inject(PlannedRun role, Mixture solution) {
        return log.inject(role, chromatograph.separate(solution));
    }

    final void injectTwice(PlannedRun role, Mixture solution) {
        inject(role, solution);
        inject(role, solution);
    }

    /** Injects a level that was made up wrongly. That is found out, and put right, only after the day's samples. */
    final void injectBadLevel(PlannedRun level, Mixture asMade, Mixture asMeant) {
        log.exclude(inject(level, asMade), "The solution was made up wrongly");
        afterSamples.add(() -> inject(level, asMeant));
    }

    /** Two determinations of a sample, and whatever a mishap adds. {@code spoilt} is the solution badly prepared. */
    final void determine(PlannedRun.Sample sample, Mixture solution, Mixture spoilt, Mishaps mishaps) {
        inject(sample, solution);
        List<PrintedPeak> peaks = chromatograph.separate(solution);
        if (mishaps.strike(Mishap.DISAGREEING_PAIR)) {
            inject(sample, spoilt);
            injectTwice(sample, solution);
        } else if (mishaps.strike(Mishap.EXCLUSION)) {
            log.exclude(inject(sample, spoilt), "Air in the syringe");
            log.inject(sample, peaks);
        } else if (mishaps.strike(Mishap.SHIFTED_RETENTION)) {
            log.inject(sample, peaks.stream().map(peak -> peak.delayed(1.07)).toList());
            inject(sample, solution);
        } else if (mishaps.strike(Mishap.UNNAMED_PEAKS)) {
            log.inject(sample, peaks.stream().map(PrintedPeak::unnamed).toList());
        } else {
            record(sample, peaks, mishaps);
        }
    }

    private void record(PlannedRun.Sample sample, List<PrintedPeak> peaks, Mishaps mishaps) {
        if (mishaps.strike(Mishap.WRONG_DILUTION)) {
            log.misrecord(sample, peaks, run -> run.recordedAs(sample.misdiluted()), "The dilution was mistyped");
        } else if (mishaps.strike(Mishap.WRONG_SAMPLE)) {
            PlannedRun previous = sample.renamed(sampleId(samples - 1));
            log.misrecord(sample, peaks, run -> run.recordedAs(previous), "The vial was logged as the sample before");
        } else if (mishaps.strike(Mishap.WRONG_ROLE)) {
            log.misrecord(
                    sample, peaks, run -> run.recordedAs(mistakenRole()), "The vial was logged with the wrong role");
        } else if (mishaps.strike(Mishap.WRONG_TIME)) {
            log.misrecord(sample, peaks, RunEvent::aDayEarlier, "The date was mistyped");
        } else {
            log.inject(sample, peaks);
        }
    }

    /** A role of this method under which a sample could be logged by mistake. */
    abstract PlannedRun mistakenRole();
}
