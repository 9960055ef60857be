package io.eluate.wording;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.eluate.fact.Alert;
import io.eluate.fact.Check;
import io.eluate.fact.Conformity;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.method.Definition;
import io.eluate.method.Finding;
import io.eluate.method.LocalizedText;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts findings into words: what happened, under which clause, and what the analyst does next. */
public final class FindingWording {
    /** What an alert refers to outside its method. */
    private record Reference(
            @Nullable String specification,
            @Nullable String source,
            @Nullable Unit unit,
            @Nullable Long reportNumber) {
        static final Reference NONE = new Reference(null, null, null, null);
    }

    private final Definition definition;
    private final Language language;
    private final ResourceBundle phrases;
    private final ResourceBundle faults;

    public FindingWording(Definition definition, Language language) {
        this.definition = definition;
        this.language = language;
        this.phrases = ResourceBundle.getBundle("wording.alerts", language.locale());
        this.faults = ResourceBundle.getBundle("wording.faults", language.locale());
    }

    public Check check(Finding finding) {
        Finding.About about = finding.about();
        Finding.Figures figures = finding.figures();
        Severity severity = finding.severity();
        return new Check(
                finding.rule(),
                severity == null,
                about.subject(),
                about.firstRun(),
                about.analyte(),
                figures.cause(),
                figures.observed(),
                figures.limit(),
                clause(finding.rule()),
                message(finding, Reference.NONE),
                severity == null ? null : advice(finding, severity),
                about.sample(),
                about.acquiredAt());
    }

    /** Of a finding that failed. */
    public Alert alert(Finding finding, @Nullable List<String> affectedSamples) {
        return alert(finding, affectedSamples, Reference.NONE);
    }

    /** Its clause is the regulation or contract that sets the limit. */
    Alert failedLimit(Finding finding, Conformity conformity, @Nullable Unit unit) {
        return alert(finding, null, new Reference(conformity.specification(), conformity.source(), unit, null));
    }

    public Alert reportInDoubt(Finding finding, long reportNumber) {
        return alert(
                finding,
                List.of(requireNonNull(finding.about().sample())),
                new Reference(null, null, null, reportNumber));
    }

    private Alert alert(Finding finding, @Nullable List<String> affectedSamples, Reference reference) {
        Severity severity = requireNonNull(finding.severity());
        Finding.About about = finding.about();
        Finding.Figures figures = finding.figures();
        return new Alert(
                finding.rule(),
                severity,
                about.subject(),
                about.firstRun(),
                about.analyte(),
                figures.signal(),
                figures.cause(),
                figures.observed(),
                figures.limit(),
                requireNonNullElseGet(reference.source(), () -> clause(finding.rule())),
                message(finding, reference),
                advice(finding, severity),
                about.sample(),
                about.acquiredAt(),
                affectedSamples,
                finding.diagnosis(),
                reference.specification(),
                reference.unit(),
                reference.reportNumber());
    }

    /** An alert that may have been issued in another language. */
    public Alert reworded(Alert it) {
        return alert(
                new Finding(
                        it.rule(),
                        new Finding.About(it.subject(), it.firstRun(), it.analyte(), it.sample(), it.acquiredAt()),
                        it.severity(),
                        new Finding.Figures(it.observed(), it.limit(), it.cause(), it.signal()),
                        it.diagnosis()),
                it.affectedSamples(),
                new Reference(
                        it.specification(),
                        it.specification() == null ? null : it.clause(),
                        it.unit(),
                        it.reportNumber()));
    }

    /** A check that may have been issued in another language. A failed one keeps its words, whose diagnosis only its alert has. */
    public Check reworded(Check it) {
        return it.passed()
                ? check(new Finding(
                        it.rule(),
                        new Finding.About(it.subject(), it.firstRun(), it.analyte(), it.sample(), it.acquiredAt()),
                        null,
                        new Finding.Figures(it.observed(), it.limit(), it.cause(), null),
                        null))
                : it;
    }

    /** With its message and advice in this language. */
    public Diagnosis worded(Diagnosis diagnosis) {
        return diagnosis.worded(sentence(diagnosis), remedy(diagnosis));
    }

    /** As the end of a sentence that names the analyte. */
    private String describe(Diagnosis diagnosis) {
        return fill(pattern("message", diagnosis), diagnosis);
    }

    /** A pattern that opens with a choice has a capitalised form of its own. */
    private String sentence(Diagnosis diagnosis) {
        boolean own = faults.containsKey("sentence." + diagnosis.fault().code());
        return fill(own ? pattern("sentence", diagnosis) : capitalised(pattern("message", diagnosis)), diagnosis);
    }

    private String remedy(Diagnosis diagnosis) {
        return fill(pattern("advice", diagnosis), diagnosis);
    }

    private String pattern(String kind, Diagnosis diagnosis) {
        return faults.getString(kind + "." + diagnosis.fault().code());
    }

    private String fill(String pattern, Diagnosis it) {
        return fill(
                pattern,
                String.join(", ", it.runs()),
                requireNonNullElse(it.subject(), ""),
                Joiner.on(", ").join(it.levels()),
                String.join(faults.getString("and"), Lists.transform(it.peaksMin(), language::number)),
                requireNonNullElse(it.found(), ""),
                requireNonNullElse(it.expected(), ""),
                figure(it.observed(), it.limit()),
                figure(it.limit(), it.observed()),
                it.runs().size(),
                it.levels().size(),
                it.peaksMin().size());
    }

    private String clause(Rule rule) {
        Definition.Guidance guidance = definition.alerts().get(rule);
        String standard = language.text(definition.standard());
        return guidance != null && guidance.clause() != null
                ? standard + ", " + guidance.clause()
                : fill(phrase("clause." + rule.code(), "clause"), standard);
    }

    private String message(Finding finding, Reference reference) {
        String analyte = finding.about().analyte();
        ChartRule signal = finding.figures().signal();
        Diagnosis diagnosis = finding.diagnosis();
        if (diagnosis != null && analyte == null) {
            return sentence(diagnosis);
        }
        return fill(
                diagnosis == null
                        ? phrase(keys("message", finding))
                        : phrase(
                                finding.figures().cause() == null
                                        ? "diagnosed"
                                        : "diagnosed." + finding.rule().code(),
                                "diagnosed"),
                finding.about().subject(),
                analyte == null ? "" : capitalised(language.text(definition.nameOf(analyte))),
                figure(finding.figures().observed(), finding.figures().limit()),
                figure(finding.figures().limit(), finding.figures().observed()),
                signal == null ? "" : phrase("signal." + signal.code()),
                diagnosis == null ? "" : describe(diagnosis),
                requireNonNullElse(reference.specification(), ""),
                reference.unit() == null ? "" : " " + new EntryWording(language).unit(reference.unit()),
                String.valueOf(reference.reportNumber()),
                requireNonNullElse(finding.about().sample(), ""));
    }

    private static String fill(String pattern, Object... values) {
        return MessageFormat.format(pattern, values);
    }

    /** Of a name or a pattern that opens a sentence. The β of β-carotene stays as it is. */
    private String capitalised(String name) {
        return Character.UnicodeScript.of(name.charAt(0)) == Character.UnicodeScript.GREEK
                ? name
                : name.substring(0, 1).toUpperCase(language.locale()) + name.substring(1);
    }

    /** A known sample that is off may be so by a trap in the standard's own text. */
    private String advice(Finding finding, Severity severity) {
        LocalizedText trap = definition.cautions().onBias();
        boolean biased = finding.rule() == Rule.CHART_TRUENESS || finding.rule() == Rule.SPIKE_RECOVERY;
        return nextStep(finding, severity) + (biased && trap != null ? " " + language.text(trap) : "");
    }

    private String nextStep(Finding finding, Severity severity) {
        Definition.Guidance guidance = definition.alerts().get(finding.rule());
        if (guidance != null) {
            LocalizedText own = severity == Severity.ACTION && guidance.onAction() != null
                    ? guidance.onAction()
                    : guidance.advice();
            if (own != null) {
                return language.text(own);
            }
        }
        return finding.diagnosis() != null ? remedy(finding.diagnosis()) : phrase(keys("advice", finding));
    }

    /** From the most particular to the most general. */
    private static String[] keys(String kind, Finding finding) {
        String rule = kind + "." + finding.rule().code();
        return Stream.concat(
                        Stream.<@Nullable Coded>of(finding.figures().cause(), finding.severity())
                                .filter(Objects::nonNull)
                                .map(detail -> rule + "." + detail.code()),
                        Stream.of(rule))
                .toArray(String[]::new);
    }

    private String phrase(String... keys) {
        return phrases.getString(
                Arrays.stream(keys).filter(phrases::containsKey).findFirst().orElse(keys[0]));
    }

    /** Three significant digits, and more to keep a printed limit such as 0.9997 whole or to tell the two figures apart. */
    private String figure(@Nullable BigDecimal value, @Nullable BigDecimal other) {
        if (value == null) {
            return "";
        }
        int printed = Stream.of(value, other)
                .filter(Objects::nonNull)
                .mapToInt(BigDecimal::precision)
                .filter(digits -> digits <= 5)
                .max()
                .orElse(0);
        int digits = Ints.max(3, printed, value.precision() - value.scale());
        while (other != null && digits < 12 && toDigits(value, digits).compareTo(toDigits(other, digits)) == 0) {
            digits++;
        }
        return language.number(Decimals.tidy(toDigits(value, digits)));
    }

    private static BigDecimal toDigits(BigDecimal value, int digits) {
        return value.round(new MathContext(digits));
    }
}
