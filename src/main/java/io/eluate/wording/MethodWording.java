package io.eluate.wording;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Definition;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.externalstandard.ExternalStandardDefinition;
import java.util.List;

/** One method's names, in the reader's language. */
public record MethodWording(Phrases words, Definition definition) {
    public String standard() {
        return words.language().text(definition.standard());
    }

    public String title() {
        return words.language().text(definition.title());
    }

    public String name(String analyte) {
        return words.language().text(definition.nameOf(analyte));
    }

    public String names(List<String> analytes) {
        return String.join(", ", Lists.transform(analytes, this::name));
    }

    public String clause(ResultEntry entry) {
        return standard() + ", " + definition.resultClause(entry.analyte());
    }

    public String fitClause(Calibration.AnalyteFit fit) {
        return standard() + ", " + definition.calibrationClause(fit.analyte());
    }

    /** With the standard's designation in this language. */
    public String clause(String clause) {
        return clause.replace(definition.standard().en(), standard());
    }

    /** Whether its results need a total-fat weighing. Such a method has no control charts. */
    public boolean weighed() {
        return definition instanceof CocoaDefinition;
    }

    /** A calibration's line as the standard writes it, or its mean factor. Empty while it has neither. */
    public String equation(Calibration.AnalyteFit entry) {
        if (entry.factor() != null) {
            return "F = " + words.figure(entry.factor());
        }
        Double slope = entry.slope();
        if (slope == null || !(definition instanceof ExternalStandardDefinition juice)) {
            return "";
        }
        double intercept = requireNonNullElse(entry.intercept(), 0.0);
        return switch (juice.calibration().fit()) {
            case AREA_ON_CONCENTRATION -> "S = " + words.figure(slope) + "·c";
            case CONCENTRATION_ON_AREA -> "c = " + words.figure(1 / slope) + "·S";
            case LINE_ON_LEVEL_MEANS ->
                "S = " + words.figure(slope) + "·c " + (intercept < 0 ? "− " : "+ ")
                        + words.figure(Math.abs(intercept));
        };
    }

    public Diagnosis worded(Diagnosis diagnosis) {
        return new FindingWording(definition, words.language()).worded(diagnosis);
    }

    public Alert reworded(Alert alert) {
        return new FindingWording(definition, words.language()).reworded(alert);
    }
}
