package io.eluate.gateway;

/** What a laboratory means by {@code 1:20}. Both readings are in use. */
public enum DilutionRatio {
    /** One part made up to 20. */
    TOTAL,
    /** One part and 20 of solvent. */
    SOLVENT
}
