package io.eluate.performance;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import io.eluate.fact.Result;
import io.eluate.method.Compound;
import io.eluate.method.ControlSamples;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.MethodPrecision;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out a period's {@link Performance}, one line at a time. It keeps sums, and none of the results. */
public final class PerformanceReview {
    private static final Supplier<MethodCatalog> BUILT_IN = Suppliers.memoize(MethodCatalog::builtIn);

    /** A current result, with the definition that it was made with. */
    public record Issued(Result result, Definition definition) {}

    private final Period period;
    private final List<ControlFigures> controls = new ArrayList<>();
    private final List<RepeatabilityFigures> repeatability = new ArrayList<>();
    private final SettingsProposal settings = new SettingsProposal();
    private final Map<String, PrecisionProposal> ownMethods = new TreeMap<>();

    public PerformanceReview(Period period) {
        this.period = period;
    }

    /** Whether the method has controls, and a repeatability that is relative. */
    public static boolean covers(Method method) {
        return method.procedure().controlSamples().isPresent();
    }

    /** Takes the results, in any order, of a line whose method it {@link #covers}. They are held against that method. */
    public void add(Line line, Method method, Iterator<Issued> results) {
        MethodPrecision precision = precisionOf(method.definition()).orElseThrow();
        var materials = new ControlMaterials(line, precision);
        var pairs = new FirstPairs(line, precision);
        var madeWith = new IdentityHashMap<Definition, Optional<MethodPrecision>>();
        results.forEachRemaining(issued -> {
            if (period.contains(issued.result().acquiredAt())) {
                materials.add(issued.result());
                madeWith.computeIfAbsent(issued.definition(), PerformanceReview::precisionOf)
                        .ifPresent(then -> pairs.add(issued.result(), then));
            }
        });

        List<String> analytes = Lists.transform(method.compounds(), Compound::id);
        List<ControlFigures> ofControls = materials.figures(analytes);
        List<RepeatabilityFigures> ofPairs = pairs.figures(analytes);
        controls.addAll(ofControls);
        repeatability.addAll(ofPairs);
        ofControls.forEach(settings::add);
        if (BUILT_IN.get().method(method.id()).isEmpty()) {
            PrecisionProposal proposal =
                    ownMethods.computeIfAbsent(method.id(), id -> new PrecisionProposal(id, precision));
            ofControls.forEach(proposal::add);
            ofPairs.forEach(proposal::add);
        }
    }

    public Performance performance() {
        return new Performance(
                period.from(),
                period.to(),
                List.copyOf(controls),
                List.copyOf(repeatability),
                Stream.concat(
                                settings.adoption().stream(),
                                ownMethods.values().stream().flatMap(it -> it.adoption().stream()))
                        .toList());
    }

    private static Optional<MethodPrecision> precisionOf(Definition definition) {
        return definition.procedure().controlSamples().map(ControlSamples::precision);
    }
}
