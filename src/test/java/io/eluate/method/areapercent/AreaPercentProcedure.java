package io.eluate.method.areapercent;

import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Problem;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.method.EntryVerdict;
import io.eluate.method.Injection;
import io.eluate.method.PeakNaming;
import io.eluate.method.Procedure;
import io.eluate.method.RunRules;
import io.eluate.method.SampleAssessment;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.CommonFormula;
import io.eluate.method.explanation.Explainer;
import io.eluate.method.explanation.Formula;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import io.eluate.run.Code;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** w = A × 100 / ΣA, from a sample's first injection. */
record AreaPercentProcedure(AreaPercentDefinition definition) implements Procedure, RunRules, Explainer {
    private static final Unit UNIT = Unit.G_PER_100_G;

    enum AreaFormula implements Formula {
        SHARE;

        @Override
        public Dimension dimension() {
            return Dimension.CONTENT;
        }
    }

    private EntryVerdict.Reported share(double area, List<Double> all, Worksheet sheet) {
        Expression total = new Expression.Sum(all.stream().map(Expression::of).toList());
        BigDecimal exact =
                Decimals.of(sheet.binary(AreaFormula.SHARE, Expression.of(area).inPercentOf(total)));
        return new EntryVerdict.Reported(
                sheet.round(CommonFormula.ROUNDING, exact, definition.decimals()),
                null,
                UNIT,
                Basis.SINGLE,
                new ResultEntry.Working(exact, null, null, null));
    }

    @Override
    public SampleAssessment assess(Code code, List<Injection> runs) {
        Run run = runs.get(0).run();
        List<Double> all = run.peaks().stream().map(Peak::area).toList();
        List<ResultEntry> entries = run.peaks().stream()
                .map(peak -> {
                    EntryVerdict.Reported verdict = share(peak.area(), all, Worksheet.UNRECORDED);
                    var reading = new Determination.PeakReading(
                            peak.area(), null, peak.retentionMin(), null, null, null, BigDecimal.ONE, null);
                    var determination = new Determination(
                            run.runId(),
                            run.revision(),
                            null,
                            reading,
                            verdict.working().unrounded(),
                            UNIT,
                            true,
                            null,
                            null,
                            null);
                    return verdict.entry(
                            peak.analyte(), definition.cite(definition.clause()), Set.of(), List.of(determination));
                })
                .toList();
        return SampleAssessment.of(code, runs, entries, List.of(), List.of(), Set.of());
    }

    @Override
    public boolean workAgain(Result result, ResultEntry entry, List<Calibration> calibrations, Worksheet sheet) {
        List<Double> all =
                result.analytes().stream().map(AreaPercentProcedure::area).toList();
        return share(area(entry), all, sheet.under(definition.clause()).in(UNIT))
                .agreesWith(entry);
    }

    private static double area(ResultEntry entry) {
        return ((Determination.PeakReading) entry.determinations().get(0).measurement()).area();
    }

    @Override
    public List<Problem> problems(Purpose purpose, List<Peak> peaks, PeakPaths paths) {
        return List.of();
    }

    @Override
    public Set<Role> roles() {
        return Set.of(Role.SAMPLE);
    }

    @Override
    public PeakNaming naming() {
        return new PeakNaming(Set.of(), 1, 0, null);
    }

    @Override
    public RunRules runRules() {
        return this;
    }

    @Override
    public Explainer explainer() {
        return this;
    }

    @Override
    public Fitted calibrate(Code code, List<Run> runs) {
        throw new IllegalStateException("Its roles admit no calibration.");
    }

    @Override
    public CalibrationCurve curve(Calibration.AnalyteFit entry) {
        throw new IllegalStateException("Its roles admit no calibration.");
    }
}
