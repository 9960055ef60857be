package io.eluate.intake;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.method.RunRules;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Solution;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the fields that belong to a run's role. Without a method it checks what it can. */
final class PurposeReader {
    private final JsonField run;
    private final @Nullable Method method;
    private final Problems problems;

    PurposeReader(JsonField run, @Nullable Method method, Problems problems) {
        this.run = run;
        this.method = method;
        this.problems = problems;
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
            case CONTROL -> new Purpose.Control(id("sample"), preparation(), id("material"), amounts("certified"));
            case TOTAL_FAT -> weighing();
            case MAINTENANCE -> new Purpose.Maintenance();
        };
    }

    private @Nullable Purpose standard() {
        String calibration = id("calibration");
        Solution solution = solution();
        return solution == null ? null : new Purpose.Standard(calibration, solution);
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
                concentrations.isPresent() ? byAnalyte(concentrations, JsonField::positive) : Map.of();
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
        return byAnalyte(field, PurposeReader::assay);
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
        Map<String, BigDecimal> amounts = byAnalyte(run.get(key), JsonField::positiveDecimal);
        if (amounts.isEmpty() && problems.count() == before) {
            run.get(key).reject(RunProblem.NO_AMOUNTS);
        }
        return amounts;
    }

    private <T> Map<String, T> byAnalyte(JsonField field, Function<JsonField, @Nullable T> reading) {
        var values = new TreeMap<String, T>();
        var spellings = new HashMap<String, String>();
        field.members(Expectation.BY_ANALYTE).forEach((key, member) -> {
            String analyte = analyte(key, member);
            String earlier = analyte == null ? null : spellings.putIfAbsent(analyte, key);
            if (analyte != null && earlier != null) {
                member.reject(RunProblem.ANALYTE_TWICE, analyte, SenderText.brief(earlier));
            }
            T value = reading.apply(member);
            if (analyte != null && value != null) {
                values.put(analyte, value);
            }
        });
        return Collections.unmodifiableMap(values);
    }

    private @Nullable String analyte(String key, JsonField member) {
        if (method == null) {
            return key;
        }
        String analyte = method.compoundNamed(key).map(Compound::id).orElse(null);
        if (analyte == null) {
            member.reject(
                    RunProblem.UNKNOWN_ANALYTE,
                    method.id(),
                    method.compounds().stream().map(Compound::id).toList());
        }
        return analyte;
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
