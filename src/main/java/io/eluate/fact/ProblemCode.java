package io.eluate.fact;

import io.eluate.json.Coded;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Names a phrase of {@code wording/problems}, which also shows what its arguments are. Rejections are stored with their
 * codes, so a code keeps its name and the order of its arguments.
 */
public sealed interface ProblemCode extends Coded permits RunProblem, FileProblem, Expectation, ProblemPart {
    static List<ProblemCode> all() {
        return Stream.<ProblemCode[]>of(
                        RunProblem.values(), FileProblem.values(), Expectation.values(), ProblemPart.values())
                .flatMap(Arrays::stream)
                .toList();
    }

    /** Each argument is what {@link Argument#of} takes. */
    default Phrase with(Object... arguments) {
        return new Phrase(this, Arrays.stream(arguments).map(Argument::of).toList());
    }
}
