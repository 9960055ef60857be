package io.eluate.wording;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.eluate.fact.Argument;
import io.eluate.fact.Fact;
import io.eluate.fact.Phrase;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import java.text.MessageFormat;
import java.util.List;
import java.util.ResourceBundle;

/** Puts what is wrong with an input into words. */
public record ProblemWording(Language language) {
    /** For the commands and the log, whose own words are English. */
    public static final ProblemWording ENGLISH = new ProblemWording(Language.EN);

    /** A rejection as it is published, with a message for each problem. */
    public Fact rejection(Fact fact) {
        var rejection = (Rejection) fact.content();
        return Fact.of(
                rejection.with(worded(rejection.problems())), fact.instrument(), fact.method(), fact.definition());
    }

    public List<Problem> worded(List<Problem> problems) {
        return problems.stream()
                .map(it -> new Problem(it.field(), message(it), it.phrase()))
                .toList();
    }

    /** One that has no phrase keeps the words that it came with. */
    public String message(Problem problem) {
        return problem.phrase() == null ? requireNonNull(problem.message()) : text(problem.phrase());
    }

    public String text(Argument argument) {
        if (argument instanceof Phrase phrase) {
            return MessageFormat.format(
                    ResourceBundle.getBundle("wording.problems", language.locale())
                            .getString(phrase.code().code()),
                    phrase.arguments().stream().map(this::text).toArray());
        }
        if (argument instanceof Argument.Series series) {
            return series.items().stream().map(this::text).collect(joining(", "));
        }
        return argument instanceof Argument.Figure figure
                ? language.number(figure.value())
                : ((Argument.Text) argument).text();
    }
}
