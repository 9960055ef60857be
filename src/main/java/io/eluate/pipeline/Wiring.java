package io.eluate.pipeline;

import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.wording.Language;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.eclipse.microprofile.config.Config;

/** Offers the plain classes, which know nothing of Quarkus, for injection. */
final class Wiring {
    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    MethodCatalog catalog(Config config) {
        return MethodCatalog.load(config);
    }

    @Produces
    @Singleton
    Language language(Config config) {
        return Language.of(config);
    }

    @Produces
    @Singleton
    InputLimits limits(Config config) {
        return InputLimits.of(config);
    }

    @Produces
    @Singleton
    Intake intake(MethodCatalog catalog, InputLimits limits, Clock clock) {
        return new Intake(catalog, limits, clock);
    }
}
