package io.eluate.method.explanation;

import java.util.List;

/**
 * A result's injections against a straight line that parts two verdicts.
 *
 * @param xCompound whose share, in %, is the abscissa; likewise {@code yCompound}
 * @param line the formula of the line; its phrase is the title, and its note the legend
 */
public record DecisionChart(
        String xCompound, String yCompound, Formula line, Place from, Place to, List<Point> points) {
    public record Place(double x, double y) {}

    /** {@code flagged} says whether the verdict is the one that calls for attention. */
    public record Point(String runId, Place place, boolean used, Formula verdict, boolean flagged) {}
}
