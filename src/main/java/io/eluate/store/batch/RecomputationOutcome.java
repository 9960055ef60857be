package io.eluate.store.batch;

/**
 * What evaluating a whole line afresh comes to, against what is stored.
 *
 * @param definition the hash of today's
 * @param digest the same for the same differences and rejected runs under the same definition
 * @param reopenedAlerts acknowledged alerts that change, and so need a new answer
 * @param releasedReports those with a result or a conformity that changes, which may put them in doubt
 */
public record RecomputationOutcome(
        String definition,
        String digest,
        RunCounts runs,
        FactCounts results,
        FactCounts calibrations,
        FactCounts checks,
        FactCounts alerts,
        FactCounts conformity,
        int reopenedAlerts,
        int releasedReports) {
    /**
     * Of the revisions of the line's runs.
     *
     * @param readDifferently those that are valid, and decode to another run than the stored one
     * @param excluded those of the rejected that have counted until now
     */
    public record RunCounts(int stored, int readDifferently, int rejected, int excluded) {}

    public record FactCounts(int changed, int added, int withdrawn, int unchanged) {
        public int differing() {
            return changed + added + withdrawn;
        }
    }

    /** How many revisions of the line's facts it issues. */
    public int revisions() {
        return results.differing()
                + calibrations.differing()
                + checks.differing()
                + alerts.differing()
                + conformity.differing();
    }
}
