package io.eluate.web.console;

import com.google.common.collect.Lists;
import io.eluate.fact.Alert;
import io.eluate.method.Definition;
import io.eluate.method.Wording;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.report.Words;
import java.util.List;

/** One method's names, in the visitor's language. */
public record Glossary(Words words, Definition definition) {
    public String standard() {
        return definition.standard().in(words.language());
    }

    public String title() {
        return definition.title().in(words.language());
    }

    public String name(String analyte) {
        return definition.nameOf(analyte).in(words.language());
    }

    public String names(List<String> analytes) {
        return String.join(", ", Lists.transform(analytes, this::name));
    }

    public String clause(String clause) {
        return words.clause(clause, definition);
    }

    /** Whether its results need a total-fat weighing. Such a method has no control charts. */
    public boolean weighed() {
        return definition instanceof CocoaDefinition;
    }

    Alert reworded(Alert alert) {
        return new Wording(definition, words.language()).reworded(alert);
    }
}
