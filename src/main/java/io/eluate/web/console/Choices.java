package io.eluate.web.console;

import io.eluate.method.catalog.Catalog;
import io.eluate.report.Glossary;
import io.eluate.run.Line;
import io.eluate.store.Lines;
import java.util.List;

/** The instruments and methods that a filter or a form offers, and what was chosen. */
public record Choices(Form form, List<String> instruments, List<Glossary> methods) {
    static Choices of(Form form, Visit visit, Lines lines, Catalog catalog) {
        return new Choices(
                form,
                lines.all().stream().map(Line::instrument).distinct().toList(),
                catalog.methods().stream()
                        .map(method -> visit.glossary(method.definition()))
                        .toList());
    }
}
