package io.eluate.web.console;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.instrumentfile.Row;
import io.eluate.wording.MethodWording;
import java.util.List;
import java.util.stream.Stream;

/** An external-standard calculation: area over slope, times the dilution. */
final class JuiceCalculation extends Calculation {
    JuiceCalculation(MethodWording method) {
        super(method);
    }

    @Override
    List<Row> steps(Result result, ResultEntry entry) {
        return Stream.concat(
                        entry.determinations().stream()
                                .filter(it -> it.used() && it.area() != null)
                                .map(it -> new Row(
                                        words.fill("step.reading", it.runId()),
                                        reading(it),
                                        method.clause(entry.clause()))),
                        conclusion(entry, " %").stream())
                .toList();
    }

    private String reading(Determination it) {
        double intercept = requireNonNullElse(it.intercept(), 0.0);
        String area = intercept == 0
                ? words.figure(it.area())
                : "(%s %s %s)"
                        .formatted(
                                words.figure(it.area()), intercept < 0 ? "+" : "−", words.figure(Math.abs(intercept)));
        return "%s / %s × %s = %s %s"
                .formatted(
                        area,
                        words.figure(it.slope()),
                        words.figure(it.dilution()),
                        words.figure(it.value()),
                        words.of(it.unit()));
    }
}
