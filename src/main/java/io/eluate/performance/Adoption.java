package io.eluate.performance;

import org.jspecify.annotations.Nullable;

/**
 * YAML that would make a laboratory's own figures count, if someone merged it into a file.
 *
 * @param method whose file it is for; absent for the settings file
 * @param loosens whether one of its figures is worse than the method's
 */
public record Adoption(@Nullable String method, boolean loosens, String yaml) {}
