package io.eluate.selftest;

import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import java.util.List;

/** What the worked examples gave. */
public record SelfTest(List<Example> examples) {
    public record Example(Method method, List<ComparedFigure> figures) {}

    /** Every method of the catalog must have an example, so that no standard is passed over in silence. */
    public static SelfTest run(MethodCatalog catalog) {
        return new SelfTest(catalog.methods().stream()
                .map(method -> new Example(method, WorkedExample.of(method).compare(catalog)))
                .toList());
    }

    public List<ComparedFigure> figures() {
        return examples.stream().flatMap(example -> example.figures().stream()).toList();
    }

    public long differences() {
        return figures().stream().filter(figure -> !figure.agrees()).count();
    }
}
