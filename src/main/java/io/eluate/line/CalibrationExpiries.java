package io.eluate.line;

import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.run.Code;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;

/** Raises {@code calibration-expired} at the first sample injected on a calibration whose time is up. */
final class CalibrationExpiries {
    /** An injection's expired calibrations. */
    record Overrun(OffsetDateTime acquiredAt, List<Code> calibrations) {}

    record Raised(List<Code> calibrations) {}

    private CalibrationExpiries() {}

    static void settle(Checkpoints checkpoints, Collection<RunGroup> earlier, List<AssessedSamples.Assessed> samples) {
        IncrementalFold<Overrun, Raised> overruns =
                checkpoints.fold("expiries", Overrun.class, Raised.class, new Raised(List.of()));
        earlier.forEach(test -> test.runs().forEach(run -> overruns.remove(run.position())));
        for (AssessedSamples.Assessed sample : samples) {
            for (Injection injection : sample.injections()) {
                List<Code> expired = injection.conditions().expiredAt(injection.at());
                if (!expired.isEmpty()) {
                    overruns.put(
                            injection.run().position(),
                            new Overrun(injection.run().acquiredAt(), expired));
                }
            }
        }
        overruns.refold((at, overrun, raised, findings) -> {
            overrun.calibrations().stream()
                    .filter(calibration -> !raised.calibrations().contains(calibration))
                    .map(calibration -> new Finding.About(
                            calibration.name(), calibration.firstRun(), null, null, overrun.acquiredAt()))
                    .forEach(about -> findings.add(
                            Finding.about(Rule.CALIBRATION_EXPIRED, about).action()));
            return new Raised(overrun.calibrations());
        });
    }
}
