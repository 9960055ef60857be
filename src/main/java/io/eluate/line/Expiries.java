package io.eluate.line;

import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.run.Run;
import java.time.OffsetDateTime;
import java.util.List;

/** Raises {@code calibration-expired} at the first sample injected on a calibration whose time is up. */
final class Expiries {
    /** An injection's expired calibrations. */
    record Overrun(OffsetDateTime acquiredAt, List<String> calibrations) {}

    record Raised(List<String> calibrations) {}

    private final Chain<Overrun, Raised> overruns;

    Expiries(Notebook notebook) {
        this.overruns = notebook.chain("expiries", Overrun.class, Raised.class, new Raised(List.of()));
    }

    void enter(List<Run> before, List<Injection> now) {
        before.forEach(run -> overruns.remove(run.position()));
        for (Injection injection : now) {
            List<String> expired = injection.conditions().expiredAt(injection.at());
            if (!expired.isEmpty()) {
                overruns.put(
                        injection.run().position(), new Overrun(injection.run().acquiredAt(), expired));
            }
        }
    }

    void settle() {
        overruns.refold((at, overrun, raised, findings) -> {
            overrun.calibrations().stream()
                    .filter(calibration -> !raised.calibrations().contains(calibration))
                    .map(calibration -> new Finding.About(calibration, null, null, overrun.acquiredAt()))
                    .forEach(about -> findings.add(
                            Finding.about(Rule.CALIBRATION_EXPIRED, about).action()));
            return new Raised(overrun.calibrations());
        });
    }
}
