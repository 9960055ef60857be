package io.eluate.simulation;

import java.util.Collection;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/** Decides, at each occasion for a mishap, whether it happens. */
@FunctionalInterface
interface Mishaps {
    boolean strike(Mishap mishap);

    static Mishaps atRate(double rate, Random random) {
        return mishap -> random.nextDouble() < rate;
    }

    /** Each of these happens at its first occasion. */
    static Mishaps onceEach(Collection<Mishap> mishaps) {
        Set<Mishap> toCome = new HashSet<>(mishaps);
        return toCome::remove;
    }
}
