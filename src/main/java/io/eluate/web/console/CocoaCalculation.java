package io.eluate.web.console;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.instrumentfile.Row;
import io.eluate.json.Coded;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.cocoa.CocoaEntry;
import io.eluate.run.Code;
import io.eluate.web.console.Plot.Kind;
import io.eluate.web.console.Plot.Segment;
import io.eluate.wording.MethodWording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Clause 9 of GOST ISO 11053. Numbers in brackets are its formulas. */
final class CocoaCalculation extends Calculation {
    /** The stretch of corrected SOS, in %, that the line is drawn over at the least. */
    private static final Range<Double> USUAL_SOS = Range.closed(28.0, 40.0);

    private final CocoaDefinition definition;
    private final List<Calibration> calibrations;

    /** {@code calibrations} are as they stood when the result was issued. */
    CocoaCalculation(MethodWording method, CocoaDefinition definition, List<Calibration> calibrations) {
        super(method);
        this.definition = definition;
        this.calibrations = calibrations;
    }

    @Override
    List<Row> steps(Result result, ResultEntry entry) {
        CocoaEntry kind = Coded.parse(CocoaEntry.class, entry.analyte()).orElseThrow();
        var rows = new ArrayList<Row>();
        for (Determination it : entry.determinations()) {
            Determination.Weights weights = it.weights();
            if (it.used() && weights != null) {
                rows.add(row(
                        it,
                        "step.weighing",
                        entry,
                        "",
                        "100 × %s / %s = %s",
                        weights.fatG(),
                        weights.chocolateG(),
                        it.value()));
            } else if (it.used()) {
                injections(result)
                        .filter(injection -> injection.runId().equals(it.runId()))
                        .forEach(injection ->
                                rows.addAll(steps(kind, result, entry, it, requireNonNull(injection.fat()))));
            }
        }
        rows.addAll(conclusion(entry, " " + words.of(Unit.G_PER_100_G)));
        return rows;
    }

    /** Each injection against the line of (14). Pure cocoa butter lies under it. */
    @Nullable
    Plot butterLine(Result result) {
        List<Plot.Point> points = injections(result)
                .map(it -> {
                    FatFigures fat = requireNonNull(it.fat());
                    return new Plot.Point(
                            fat.correctedSos().doubleValue(),
                            fat.correctedPop().doubleValue(),
                            !it.used() ? Kind.QUIET : fat.detected() ? Kind.ACTION : Kind.PLAIN,
                            it.runId() + " · " + words.say(fat.detected() ? "butter.detected" : "butter.pure"),
                            null);
                })
                .toList();
        if (points.isEmpty()) {
            return null;
        }
        Range<Double> sos = USUAL_SOS.span(Range.encloseAll(Lists.transform(points, Plot.Point::x)));
        double from = sos.lowerEndpoint() - 1;
        double to = sos.upperEndpoint() + 1;
        CocoaDefinition.Decision line = definition.decision();
        return Plot.scatter(
                "SOS, %",
                "POP, %",
                List.of(new Segment(
                        from,
                        line.intercept() + line.slope() * from,
                        to,
                        line.intercept() + line.slope() * to,
                        Kind.PLAIN,
                        "(14)")),
                points);
    }

    private List<Row> steps(CocoaEntry kind, Result result, ResultEntry entry, Determination it, FatFigures fat) {
        BigDecimal totalFat = result.entry(CocoaEntry.TOTAL_FAT.code())
                .map(ResultEntry::value)
                .orElse(null);
        return switch (kind) {
            case PSB_IN_FAT ->
                List.of(row(
                        it,
                        "step.injection",
                        entry,
                        "(3)",
                        "100 × %s × %s × %s / (%s × %s) = %s",
                        fat.areas().get("PSB"),
                        fat.cholestaneMgPerMl(),
                        factor(it.calibrationCode().orElse(null), "PSB", Calibration.AnalyteFit::factor),
                        fat.areas().get("cholestane"),
                        fat.sampleMgPerMl(),
                        fat.psb()));
            case MILK_FAT_IN_FAT ->
                List.of(row(
                        it,
                        "step.injection",
                        entry,
                        "(4)",
                        "%s + %s × %s = %s",
                        definition.milkFat().intercept(),
                        definition.milkFat().slope(),
                        fat.psb(),
                        fat.milkFat()));
            case CBE_IN_FAT -> equivalents(entry, it, fat);
            case MILK_FAT, CBE ->
                it.value() == null
                        ? List.of()
                        : List.of(row(
                                it,
                                "step.injection",
                                entry,
                                kind == CocoaEntry.CBE ? "(19)" : "(5)",
                                "%s × %s / 100 = %s",
                                totalFat,
                                kind == CocoaEntry.CBE ? fat.cbe() : fat.milkFat(),
                                it.value()));
            case TOTAL_FAT -> List.of();
        };
    }

    private List<Row> equivalents(ResultEntry entry, Determination it, FatFigures fat) {
        var rows = new ArrayList<Row>();
        for (CocoaDefinition.Tag tag : definition.tags().each()) {
            if (tag.detection() != null) {
                rows.add(row(
                        it,
                        "step.corrected",
                        entry,
                        "(8)–(10)",
                        tag.id() + ": 100 × %s × %s / %s − %s × %s / 100",
                        factor(fat.tagCalibrationCode(), tag.id(), Calibration.AnalyteFit::detectionFactor),
                        fat.areas().get(tag.id()),
                        fat.totalTagArea(),
                        fat.milkFat(),
                        tag.detection().inMilkFat()));
            }
        }
        rows.add(row(it, "step.scaled", entry, "(11)", "POP = %s; SOS = %s", fat.correctedPop(), fat.correctedSos()));
        rows.add(row(
                it,
                fat.detected() ? "step.detected" : "step.pure",
                entry,
                "(14)",
                "%s " + (fat.detected() ? "≥" : "<") + " %s − %s × %s = %s",
                fat.correctedPop(),
                definition.decision().intercept(),
                -definition.decision().slope(),
                fat.correctedSos(),
                fat.decisionLimit()));
        Map<String, BigDecimal> shares = fat.tags();
        if (shares != null) {
            var sum = new StringBuilder(
                    words.figure(definition.equivalents().intercept()).replace('-', '−'));
            sum.append(term(definition.equivalents().milkFat(), fat.milkFat()));
            for (CocoaDefinition.Tag tag : definition.tags().each()) {
                rows.add(row(
                        it,
                        "step.share",
                        entry,
                        "(17)",
                        tag.id() + ": %s × %s → %s",
                        factor(fat.tagCalibrationCode(), tag.id(), Calibration.AnalyteFit::factor),
                        fat.areas().get(tag.id()),
                        shares.get(tag.id())));
                sum.append(term(tag.coefficient(), shares.get(tag.id())));
            }
            rows.add(row(it, "step.equivalents", entry, "(18)", sum + " → %s", fat.cbe()));
        }
        return rows;
    }

    private String term(double weight, @Nullable BigDecimal share) {
        return (weight < 0 ? " − " : " + ") + words.figure(Math.abs(weight)) + " × " + words.figure(share);
    }

    private @Nullable Double factor(
            @Nullable Code calibration, String analyte, Function<Calibration.AnalyteFit, @Nullable Double> which) {
        return calibrations.stream()
                .filter(it -> it.code().equals(calibration))
                .flatMap(it -> it.analytes().stream())
                .filter(it -> it.analyte().equals(analyte))
                .findFirst()
                .map(which)
                .orElse(null);
    }

    private Row row(
            Determination it,
            String what,
            ResultEntry entry,
            String formula,
            String pattern,
            @Nullable Number... figures) {
        return new Row(
                words.fill(what, it.runId()),
                pattern.formatted(Arrays.stream(figures).map(words::figure).toArray()),
                method.clause(entry.clause()) + " " + formula);
    }

    /** The one entry that carries each injection's figures. */
    private static Stream<Determination> injections(Result result) {
        return result.entry(CocoaEntry.CBE_IN_FAT.code()).stream()
                .flatMap(entry -> entry.determinations().stream())
                .filter(it -> it.fat() != null);
    }
}
