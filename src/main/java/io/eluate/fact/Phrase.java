package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.function.UnaryOperator;

/** Something to be said of an input, as values that can be worded in either language. */
public record Phrase(
        ProblemCode code,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Argument> arguments)
        implements Argument {

    @Override
    public Phrase withTexts(UnaryOperator<String> change) {
        return new Phrase(
                code, arguments.stream().map(it -> it.withTexts(change)).toList());
    }
}
