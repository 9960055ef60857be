package io.eluate.selftest;

import com.google.common.base.Strings;
import io.eluate.fact.Unit;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A self-test in one language, for its record and for the terminal. */
public final class SelfTestWording {
    public record Row(String clause, String figure, String expected, String found, boolean agrees) {}

    /** One example. {@code definition} is its method's hash, as a report prints it. */
    public record Section(String standard, String title, String definition, List<Row> rows) {}

    private final SelfTest test;
    private final Phrases words;

    public SelfTestWording(SelfTest test, Language language) {
        this.test = test;
        this.words = new Phrases(language, "selftest");
    }

    public Phrases words() {
        return words;
    }

    public String verdict() {
        return words.fill(
                test.differences() == 0 ? "passed" : "failed", test.figures().size(), test.differences());
    }

    public List<Section> sections() {
        return test.examples().stream().map(this::section).toList();
    }

    private Section section(SelfTest.Example example) {
        var method = new MethodWording(words, example.method().definition());
        List<Row> rows = example.figures().stream().map(it -> row(it, method)).toList();
        return new Section(method.standard(), method.title(), example.method().hash(), rows);
    }

    private Row row(ComparedFigure compared, MethodWording method) {
        Figure figure = compared.figure();
        return new Row(
                figure.clause(),
                words.fill(
                        "Quantity." + figure.quantity().code(),
                        method.name(figure.analyte()),
                        Strings.nullToEmpty(figure.run())),
                text(figure.expected()),
                text(compared.found()),
                compared.agrees());
    }

    private String text(@Nullable Reading reading) {
        if (reading instanceof Reading.Amount amount) {
            Unit unit = amount.unit();
            return words.exact(amount.value()) + (unit == null ? "" : " " + words.of(unit));
        }
        return words.say(reading instanceof Reading.Term it ? it.term() : "absent");
    }
}
