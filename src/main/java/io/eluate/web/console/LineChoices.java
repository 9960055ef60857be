package io.eluate.web.console;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.store.repository.LineStates;
import io.eluate.wording.MethodWording;
import java.util.List;

/** The instruments and methods that a filter or a form offers, and what was chosen. */
public record LineChoices(Form form, List<String> instruments, List<MethodWording> methods) {
    static LineChoices of(Form form, PageRequest request, LineStates lines, MethodCatalog catalog) {
        return new LineChoices(
                form,
                lines.all().stream().map(Line::instrument).distinct().toList(),
                catalog.methods().stream()
                        .map(method -> request.glossary(method.definition()))
                        .toList());
    }
}
