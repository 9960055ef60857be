package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;

/** What fills a place in a {@link Phrase}. In JSON it is a string, a number, an array, or the object of another phrase. */
public sealed interface Argument permits Argument.Text, Argument.Figure, Argument.Series, Phrase {
    /** A name or a sender's text, which is the same in every language. */
    record Text(@JsonValue String text) implements Argument {
        @Override
        public Text withTexts(UnaryOperator<String> change) {
            return new Text(change.apply(text));
        }
    }

    record Figure(@JsonValue BigDecimal value) implements Argument {
        @Override
        public Figure withTexts(UnaryOperator<String> change) {
            return this;
        }
    }

    /** Worded with commas between its items. */
    record Series(@JsonValue List<Argument> items) implements Argument {
        @Override
        public Series withTexts(UnaryOperator<String> change) {
            return new Series(items.stream().map(it -> it.withTexts(change)).toList());
        }
    }

    Argument withTexts(UnaryOperator<String> change);

    /** From an argument, a code that needs none, a finite number, a list of any of these, or else anything as its text. */
    static Argument of(Object value) {
        if (value instanceof Argument argument) {
            return argument;
        }
        if (value instanceof ProblemCode code) {
            return code.with();
        }
        if (value instanceof Number number) {
            return new Figure(new BigDecimal(number.toString()));
        }
        return value instanceof List<?> items
                ? new Series(items.stream().map(Argument::of).toList())
                : new Text(value.toString());
    }
}
