package io.eluate.instrumentfile.andi;

import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.Resampler;
import io.eluate.instrumentfile.TextDecoding;
import io.eluate.instrumentfile.UnreadableFileException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An ANDI file's fields, any of which a maker may leave out. */
record AndiFields(Netcdf file) {
    /** What ANDI writes for a figure that it doesn't have. */
    private static final double NOT_STATED = -9999;

    boolean has(String variable) {
        return file.variables().containsKey(variable);
    }

    /** Empty if the variable is absent. */
    double[] numbers(String name, int most) throws UnreadableFileException {
        NetcdfVariable variable = file.variables().get(name);
        return variable == null ? new double[0] : variable.numbers(most);
    }

    /** Exactly {@code rows} figures, NaN where none is stated. */
    double[] column(String name, int rows) throws UnreadableFileException {
        double[] stored = numbers(name, rows);
        double[] column = new double[rows];
        Arrays.setAll(
                column,
                i -> i < stored.length && Resampler.plausible(stored[i]) && stored[i] != NOT_STATED
                        ? stored[i]
                        : Double.NaN);
        return column;
    }

    double number(String name) throws UnreadableFileException {
        return column(name, 1)[0];
    }

    /** The first of these attributes that says anything. */
    @Nullable
    String text(String... names) {
        for (String name : names) {
            String text = decoded(file.attributes().get(name), 0);
            if (text != null) {
                return text;
            }
        }
        return null;
    }

    /** An attribute that some makers write as a number and some as text; empty if it is absent. */
    String figure(String name) throws UnreadableFileException {
        NetcdfVariable value = file.attributes().get(name);
        if (value == null || value.type() == NetcdfVariable.Storage.CHAR || value.rows() != 1 || value.columns() != 1) {
            return requireNonNullElse(text(name), "");
        }
        return Float.toString((float) value.numbers(1)[0]);
    }

    @Nullable
    String cell(String variable, int row) {
        return decoded(file.variables().get(variable), row);
    }

    private static @Nullable String decoded(@Nullable NetcdfVariable variable, int row) {
        String text = variable == null
                ? ""
                : TextDecoding.field(variable.characters(row)).strip();
        return text.isEmpty() ? null : text;
    }
}
