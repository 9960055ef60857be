package io.eluate.intake;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.method.Method;
import io.eluate.method.RunRules;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Solution;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the fields that belong to a run's role. Without a method it checks what it can. */
final class PurposeReader {
    private final JsonField run;
    private final @Nullable Method method;
    private final Problems problems;
    private final CompoundMaps analytes;

    PurposeReader(JsonField run, @Nullable Method method, Problems problems) {
        this.run = run;
        this.method = method;
        this.problems = problems;
        this.analytes = CompoundMaps.ofAnalytes(method);
    }

    /**
     * Null where a figure that the method's rules look at is unreadable. A bad id or preparation is noted and left
     * empty, so that those rules can still add their problems.
     */
    @Nullable
    Purpose read(Role role) {
        return switch (role) {
            case CALIBRATION -> standard();
            case REFERENCE -> reference();
            case CHECK -> check();
            case SUITABILITY -> suitability();
            case BLANK -> new Purpose.Blank();
            case SAMPLE -> sample();
            case SPIKE -> spike();
            case CONTROL -> control();
            case TOTAL_FAT -> weighing();
            case MAINTENANCE -> new Purpose.Maintenance();
        };
    }

    private @Nullable Purpose standard() {
        String calibration = id("calibration");
        Solution solution = solution();
        Map<String, String> excluded = excludedAnalytes(run.get("excludedAnalytes"));
        return solution == null ? null : new Purpose.Standard(calibration, solution, excluded);
    }

    private Map<String, String> excludedAnalytes(JsonField field) {
        if (!field.isPresent() || field.isEmptyList() || !field.requireObject(Expectation.REASON_BY_ANALYTE)) {
            return Map.of();
        }
        // A blank member is passed over elsewhere. Here that would leave the point in the fit, unnoticed.
        field.keys().stream()
                .map(field::get)
                .filter(reason -> !reason.isPresent())
                .forEach(reason -> reason.expected(Expectation.EXCLUSION_REASON));
        return analytes.read(field, reason -> reason.text(Expectation.EXCLUSION_REASON));
    }

    private Purpose control() {
        String sample = id("sample");
        List<Step> preparation = preparation();
        String material = id("material");
        boolean targeted = run.get("target").isPresent();
        Map<String, BigDecimal> certified =
                targeted && !run.get("certified").isPresent() ? Map.of() : amounts("certified");
        Map<String, BigDecimal> target = targeted ? amounts("target") : Map.of();
        Sets.intersection(target.keySet(), certified.keySet())
                .forEach(analyte -> run.get("target").reject(RunProblem.CERTIFIED_TOO, analyte));
        return new Purpose.Control(
                sample,
                preparation,
                material,
                certified,
                uncertainties(run.get("certifiedUncertainty"), certified.keySet()),
                target);
    }

    /** A bare number will do where one analyte is certified. */
    private Map<String, BigDecimal> uncertainties(JsonField field, Set<String> certified) {
        if (!field.isPresent()) {
            return Map.of();
        }
        if (certified.size() == 1 && !field.isObject()) {
            BigDecimal only = field.positiveDecimal();
            return only == null ? Map.of() : Map.of(Iterables.getOnlyElement(certified), only);
        }
        Map<String, BigDecimal> stated = analytes.read(field, JsonField::positiveDecimal);
        Sets.difference(stated.keySet(), certified).forEach(analyte -> field.reject(RunProblem.NOT_CERTIFIED, analyte));
        return stated;
    }

    private @Nullable Purpose check() {
        Solution solution = solution();
        return solution == null ? null : new Purpose.StabilityCheck(solution);
    }

    private Purpose reference() {
        return new Purpose.Reference(id("calibration"), run.get("totalTagArea").optional(JsonField::positive));
    }

    private Purpose suitability() {
        JsonField deadTime = run.get("deadTimeMin");
        boolean needed = method != null && method.runRules().needsDeadTime();
        return new Purpose.Suitability(
                needed || deadTime.isPresent() ? deadTime.positive() : null,
                run.get("series").optional(JsonField::id));
    }

    private @Nullable Purpose sample() {
        String sample = id("sample");
        if (method == null) {
            run.get("preparation").optional(PreparationReader::read);
            return null;
        }
        return method.runRules().sample(sample, new SampleFields(run));
    }

    private Purpose spike() {
        String sample = id("sample");
        String spikeOf = id("spikeOf");
        if (!sample.isEmpty() && sample.equals(spikeOf)) {
            run.get("spikeOf").expected(Expectation.UNSPIKED_SAMPLE);
        }
        return new Purpose.Spike(
                sample,
                preparation(),
                spikeOf,
                amounts("added"),
                run.get("external").flag());
    }

    private @Nullable Purpose weighing() {
        String sample = id("sample");
        Double chocolate = run.get("chocolateG").positive();
        Double fat = run.get("fatG").positive();
        if (chocolate == null || fat == null) {
            return null;
        }
        if (fat >= chocolate) {
            run.get("fatG").expected(Expectation.LESS_THAN_CHOCOLATE);
        }
        return new Purpose.Weighing(sample, chocolate, fat);
    }

    private @Nullable Solution solution() {
        int before = problems.count();
        Integer level = run.get("level").ordinal();
        JsonField concentrations = run.get("concentrations");
        Map<String, Double> given =
                concentrations.isPresent() ? analytes.read(concentrations, JsonField::positive) : Map.of();
        Map<String, Solution.StockAssay> stock = stock(run.get("stock"));
        return level == null || problems.count() > before ? null : new Solution(level, given, stock);
    }

    private Map<String, Solution.StockAssay> stock(JsonField field) {
        if (!field.isPresent()) {
            return Map.of();
        }
        if (method != null && !method.runRules().assaysStock() && field.size() > 0) {
            field.reject(RunProblem.NO_STOCK_ASSAY, method.id());
            return Map.of();
        }
        return analytes.read(field, PurposeReader::assay);
    }

    private static Solution.@Nullable StockAssay assay(JsonField field) {
        if (!field.requireObject(Expectation.STOCK_ASSAY)) {
            return null;
        }
        Double absorbance = field.get("absorbance").positive();
        Double path = field.get("pathCm").positive();
        Double dilution = field.get("dilution").positive();
        return absorbance == null || path == null || dilution == null
                ? null
                : new Solution.StockAssay(absorbance, path, dilution);
    }

    private Map<String, BigDecimal> amounts(String key) {
        int before = problems.count();
        Map<String, BigDecimal> amounts = analytes.read(run.get(key), JsonField::positiveDecimal);
        if (amounts.isEmpty() && problems.count() == before) {
            run.get(key).reject(RunProblem.NO_AMOUNTS);
        }
        return amounts;
    }

    private List<Step> preparation() {
        return PreparationReader.read(run.get("preparation"));
    }

    private String id(String key) {
        return requireNonNullElse(run.get(key).id(), "");
    }

    private record SampleFields(JsonField run) implements RunRules.Fields {
        @Override
        public @Nullable Double positive(String name) {
            return run.get(name).positive();
        }

        @Override
        public @Nullable Double positiveIfPresent(String name) {
            return run.get(name).optional(JsonField::positive);
        }

        @Override
        public boolean flag(String name) {
            return run.get(name).flag();
        }

        @Override
        public List<Step> preparation() {
            return PreparationReader.read(run.get("preparation"));
        }
    }
}
