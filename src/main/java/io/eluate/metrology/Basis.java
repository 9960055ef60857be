package io.eluate.metrology;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;

/** How a result is drawn from its determinations (ISO 5725-6, 5.2): as their median, or else their mean. */
public record Basis(int determinations, boolean median) {
    public static final Basis SINGLE = meanOf(1);
    public static final Basis MEAN_OF_2 = meanOf(2);
    public static final Basis MEAN_OF_4 = meanOf(4);
    public static final Basis MEDIAN_OF_4 = new Basis(4, true);

    public static Basis meanOf(int determinations) {
        return new Basis(determinations, false);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Basis ofCode(String code) {
        return code.equals(SINGLE.code())
                ? SINGLE
                : new Basis(Integer.parseInt(code.substring(code.lastIndexOf('-') + 1)), code.startsWith("median"));
    }

    @JsonValue
    public String code() {
        return determinations == 1 ? "single" : (median ? "median-of-" : "mean-of-") + determinations;
    }

    public Expression combine(List<BigDecimal> values) {
        return median ? Expression.median(values) : Expression.mean(values);
    }
}
