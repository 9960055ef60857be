package io.eluate.wording;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Definition;
import io.eluate.method.Procedure;
import io.eluate.method.explanation.Explainer;
import io.eluate.run.Peak;
import io.eluate.run.Role;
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

    /** Its analyte's name, or else the one that the instrument gave it. */
    public String name(Peak peak) {
        if (peak.isOtherCompound()) {
            return words.say("other-compound");
        }
        return peak.analyte() != null ? name(peak.analyte()) : requireNonNullElse(peak.name(), "");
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

    public Procedure procedure() {
        return definition.procedure();
    }

    public Explainer explainer() {
        return procedure().explainer();
    }

    public StepWording steps() {
        return new StepWording(this);
    }

    /** Whether its samples have total-fat weighings. */
    public boolean takesWeighings() {
        return procedure().runRules().roles().contains(Role.TOTAL_FAT);
    }

    public boolean hasControlCharts() {
        return procedure().controlSamples().isPresent();
    }

    public Diagnosis worded(Diagnosis diagnosis) {
        return new FindingWording(definition, words.language()).worded(diagnosis);
    }

    public Check reworded(Check check) {
        return new FindingWording(definition, words.language()).reworded(check);
    }

    public Alert reworded(Alert alert) {
        return new FindingWording(definition, words.language()).reworded(alert);
    }
}
