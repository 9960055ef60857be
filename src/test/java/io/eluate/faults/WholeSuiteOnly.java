package io.eluate.faults;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A scenario for which plain {@code verify} has no time. docs/administrator/faults.md marks it with a star. */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "faults.whole", matches = "true", disabledReason = "runs under -Pfaults")
public @interface WholeSuiteOnly {}
