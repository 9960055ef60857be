package io.eluate.line;

import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import java.time.OffsetDateTime;
import java.util.List;

/** Raises {@code calibration-expired} at the first sample injected on a calibration whose time is up. */
final class Expiries {
    /** An injection's expired calibrations. */
    record Overrun(OffsetDateTime acquiredAt, List<String> calibrations) {}

    record Raised(List<String> calibrations) {}

    private Expiries() {}

    static void settle(Notebook notebook, List<Samples.Assessed> samples) {
        Chain<Overrun, Raised> overruns =
                notebook.chain("expiries", Overrun.class, Raised.class, new Raised(List.of()));
        for (Samples.Assessed sample : samples) {
            sample.group().before().forEach(run -> overruns.remove(run.position()));
            for (Injection injection : sample.injections()) {
                List<String> expired = injection.conditions().expiredAt(injection.at());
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
                    .map(calibration -> new Finding.About(calibration, null, null, overrun.acquiredAt()))
                    .forEach(about -> findings.add(
                            Finding.about(Rule.CALIBRATION_EXPIRED, about).action()));
            return new Raised(overrun.calibrations());
        });
    }
}
