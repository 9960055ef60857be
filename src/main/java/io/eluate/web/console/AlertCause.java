package io.eluate.web.console;

import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.fact.Rule;
import io.eluate.run.Code;
import io.eluate.run.Line;

/**
 * What the alerts that take one answer have in common.
 *
 * @param topic stands for the rules that judge the same thing, such as a column's resolution, plates and asymmetry
 * @param occasion the check, test, sample or calibration; or the day, for a fault that raises its alert at every run
 */
record AlertCause(Line line, Rule topic, String occasion) {
    static AlertCause of(Published<Alert> fact) {
        Alert alert = fact.content();
        return new AlertCause(
                fact.line(),
                topic(alert.rule()),
                recurs(alert.rule())
                        ? alert.acquiredAt().toLocalDate().toString()
                        : new Code(alert.subject(), alert.firstRun()).key());
    }

    /** Whether all its alerts have this one's sample. */
    boolean isOfSample(Alert alert) {
        return !recurs(topic) && alert.subject().equals(alert.sample());
    }

    private static Rule topic(Rule rule) {
        return switch (rule) {
            case STOCK_CONCENTRATION, RESPONSE_FACTOR, CALIBRATION_RESIDUAL -> Rule.CALIBRATION_FIT;
            case PLATES, ASYMMETRY -> Rule.RESOLUTION;
            case LATER_INJECTION, CHART_REPEATABILITY -> Rule.REPEATABILITY;
            case CHART_PRECISION, CONTROL_UNJUDGED -> Rule.CHART_TRUENESS;
            case SPIKE_AMOUNT, SPIKE_UNMATCHED -> Rule.SPIKE_RECOVERY;
            case CBE_LIMIT -> Rule.OUT_OF_SPECIFICATION;
            default -> rule;
        };
    }

    private static boolean recurs(Rule rule) {
        return switch (rule) {
            case NO_CALIBRATION,
                    MIXED_AREA_SOURCES,
                    CONDITIONS_DIFFER,
                    RETENTION_TIME,
                    DOUBTFUL_IDENTITY,
                    DEFINITION_CHANGED,
                    DUPLICATE_INJECTION,
                    STANDARD_PREPARATION,
                    UNREAD_FIELD -> true;
            default -> false;
        };
    }
}
