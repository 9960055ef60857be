package io.eluate.pipeline;

import io.eluate.intake.Intake;
import io.eluate.intake.Limits;
import io.eluate.method.catalog.Catalog;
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
    Catalog catalog(Config config) {
        return Catalog.load(config);
    }

    @Produces
    @Singleton
    Limits limits(Config config) {
        return Limits.of(config);
    }

    @Produces
    @Singleton
    Intake intake(Catalog catalog, Limits limits, Clock clock) {
        return new Intake(catalog, limits, clock);
    }
}
