package io.eluate.selftest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import io.eluate.fact.Fact;
import io.eluate.json.Json;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A standard's simulated runs, and the figures that they must give. Both are resources, named after the method. */
record WorkedExample(Method method, List<String> runs, List<Figure> figures) {
    static WorkedExample of(Method method) {
        return new WorkedExample(
                method,
                resource(method.id() + ".jsonl").lines().toList(),
                List.of(Json.read(resource(method.id() + ".json").getBytes(UTF_8), Figure[].class)));
    }

    List<ComparedFigure> compare(MethodCatalog catalog) {
        List<Fact> facts = OfflineEvaluation.factsOf(catalog, Lists.transform(runs, run -> run.getBytes(UTF_8)));
        return figures.stream()
                .map(figure -> ComparedFigure.of(
                        figure, new FigureFinder(figure, facts).find().orElse(null)))
                .toList();
    }

    private static String resource(String name) {
        try {
            return Resources.toString(Resources.getResource("selftest/" + name), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
