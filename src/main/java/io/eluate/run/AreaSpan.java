package io.eluate.run;

/** The least and the most area that a defensible baseline and cut give a peak. */
public record AreaSpan(double least, double most) {
    public static AreaSpan of(double area) {
        return new AreaSpan(area, area);
    }

    public AreaSpan plus(AreaSpan other) {
        return new AreaSpan(least + other.least, most + other.most);
    }

    public AreaSpan covering(AreaSpan other) {
        return new AreaSpan(Math.min(least, other.least), Math.max(most, other.most));
    }
}
