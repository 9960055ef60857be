package io.eluate.method.explanation;

/** The steps that any procedure may take. */
public enum CommonFormula implements Formula {
    NOT_NEGATIVE(Dimension.CONTENT),
    ROUNDING(Dimension.CONTENT),
    MEAN(Dimension.CONTENT),
    MEDIAN(Dimension.CONTENT),
    DIFFERENCE(Dimension.CONTENT),
    WITHIN_LIMIT(Dimension.CONTENT),
    OVER_LIMIT(Dimension.CONTENT),
    BELOW_RANGE(Dimension.CONTENT),
    ABOVE_RANGE(Dimension.CONTENT),
    NOT_REPEATABLE(Dimension.NUMBER);

    private final Dimension dimension;

    CommonFormula(Dimension dimension) {
        this.dimension = dimension;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }
}
