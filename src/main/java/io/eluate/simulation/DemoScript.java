package io.eluate.simulation;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** What goes wrong in the demonstration, and when. */
final class DemoScript {
    static final int INSTRUMENTS = 5;
    static final int WORKING_DAYS = 5;

    private static final int SUGARS = 1;
    private static final int ANIONS = 2;
    private static final int DYES = 3;
    private static final int CAROTENOIDS = 4;
    private static final int COCOA = 5;

    private record Cue(int instrument, int day, Mishap mishap) {}

    private static final List<Cue> CUES = List.of(
            new Cue(ANIONS, 0, Mishap.BAD_CALIBRATION_LEVEL),
            new Cue(SUGARS, 1, Mishap.DISAGREEING_PAIR),
            // The chart warns on day 2, the checks fail on day 3, and day 4 recalibrates and retests.
            new Cue(DYES, 1, Mishap.DRIFT),
            new Cue(CAROTENOIDS, 2, Mishap.SHIFTED_RETENTION),
            new Cue(COCOA, 2, Mishap.EXCLUSION),
            new Cue(SUGARS, 3, Mishap.WRONG_DILUTION),
            new Cue(CAROTENOIDS, 3, Mishap.TOO_STRONG),
            new Cue(ANIONS, 4, Mishap.CONTAMINATED_BLANK));

    private DemoScript() {}

    static boolean sendsSignals(int instrument) {
        return instrument == SUGARS || instrument == DYES;
    }

    static Mishaps mishaps(int instrument, int day) {
        return Mishaps.onceEach(CUES.stream()
                .filter(cue -> cue.instrument() == instrument && cue.day() == day)
                .map(Cue::mishap)
                .toList());
    }

    /** Typed in by hand: no sample id, and a negative area. */
    static SimulatedRun malformedRun(LocalDate firstDay) {
        Instant at = firstDay.plusDays(2).atTime(15, 5).toInstant(ZoneOffset.UTC);
        String json = "{\"runId\":\"manual-1\",\"instrument\":\"hplc-1\",\"method\":\"gost-r-53766\",\"acquiredAt\":\""
                + at + "\",\"role\":\"sample\",\"preparation\":[],\"peaks\":[{\"name\":\"glucose\",\"area\":-812.4}]}";
        return new SimulatedRun("hplc-1", at, json);
    }
}
