package io.eluate.web.console;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.store.repository.LineRepository;
import io.eluate.wording.MethodWording;
import java.util.List;

/**
 * The instruments and methods that a filter or a form offers, and what was chosen.
 *
 * @param complete whether every instrument is offered. Otherwise they are those that were at work last, and any other is typed
 */
public record LineChoices(Form form, List<String> instruments, boolean complete, List<MethodWording> methods) {
    private static final int MOST_OFFERED = 100;

    static LineChoices of(Form form, PageRequest request, LineRepository lines, MethodCatalog catalog) {
        List<String> busy = lines.busyInstruments(MOST_OFFERED + 1);
        return new LineChoices(
                form,
                busy.stream().limit(MOST_OFFERED).sorted().toList(),
                busy.size() <= MOST_OFFERED,
                catalog.methods().stream()
                        .map(method -> request.glossary(method.definition()))
                        .toList());
    }
}
