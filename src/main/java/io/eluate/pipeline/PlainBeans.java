package io.eluate.pipeline;

import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.settings.CatalogSettings;
import io.eluate.settings.LanguageSettings;
import io.eluate.settings.LimitSettings;
import io.eluate.wording.Language;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Offers the plain classes, which know nothing of Quarkus, for injection. */
final class PlainBeans {
    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    MethodCatalog catalog(CatalogSettings settings) {
        return settings.catalog();
    }

    @Produces
    @Singleton
    Language language(LanguageSettings settings) {
        return settings.language();
    }

    @Produces
    @Singleton
    InputLimits limits(LimitSettings settings) {
        return settings.limits();
    }

    @Produces
    @Singleton
    Intake intake(MethodCatalog catalog, InputLimits limits, Clock clock) {
        return new Intake(catalog, limits, clock);
    }
}
