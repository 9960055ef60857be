package io.eluate.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.fact.Alert;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.Definition;
import io.eluate.method.Finding;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.settings.LanguageSettings;
import io.eluate.settings.Settings;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingWordingTest {
    private static final Definition SUGARS =
            MethodCatalog.builtIn().method("gost-r-53766").orElseThrow().definition();
    private static final Finding.About ABOUT =
            new Finding.About("cal-1", null, "glucose", null, OffsetDateTime.parse("2025-03-01T10:00:00Z"));

    @ParameterizedTest
    @CsvSource({"0.9994161027, 0.9994", "0.99969912345, 0.999699"})
    void aFigureIsNeverRoundedOntoItsLimitNorTheLimitAtAll(BigDecimal r2, String shown) {
        Finding finding = Finding.about(Rule.CALIBRATION_FIT, ABOUT)
                .measuring(r2, new BigDecimal("0.9997"))
                .action();

        assertThat(new FindingWording(SUGARS, Language.EN).alert(finding, null).message())
                .isEqualTo("Glucose: calibration cal-1 has R² = " + shown + ", under the required 0.9997.");
    }

    @ParameterizedTest
    @EnumSource(
            value = Rule.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {
                "DOUBTFUL_IDENTITY",
                "CONDITIONS_DIFFER",
                "DUPLICATE_INJECTION",
                "UNREAD_FIELD",
                "CALIBRATION_RESIDUAL",
                "SPIKE_UNMATCHED",
                "CONTROL_UNJUDGED",
                "REPORT_IN_DOUBT"
            }) // always diagnosed, but for the last, which names its report
    void everyRuleHasItsWordsInBothLanguages(Rule rule) {
        Finding finding = Finding.about(rule, ABOUT)
                .measuring(new BigDecimal("12.5"), BigDecimal.TEN)
                .warning();

        Alert english = new FindingWording(SUGARS, Language.EN).alert(finding, null);
        Alert russian = new FindingWording(SUGARS, Language.RU).alert(finding, null);
        assertThat(List.of(english.message(), english.advice(), english.clause()))
                .noneMatch(text -> text.matches(".*[а-я{].*"));
        assertThat(List.of(russian.message(), russian.advice(), russian.clause()))
                .allMatch(text -> text.matches("[^{]*[А-я][^{]*"));
        assertThat(russian.message()).contains("cal-1").doesNotContain("12.5");
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void everyFaultHasAMessageAndARemedyInBothLanguages(Fault fault) {
        Diagnosis found = fault.diagnosis()
                .inRuns(List.of("r1", "r2"))
                .of("cal-1")
                .atLevels(List.of(2))
                .atTimes(List.of(8.14))
                .finding("x", "y")
                .measuring(new BigDecimal("12.5"), BigDecimal.TEN);
        Diagnosis english = new FindingWording(SUGARS, Language.EN).worded(found);
        Diagnosis russian = new FindingWording(SUGARS, Language.RU).worded(found);

        assertThat(List.of(english.message(), english.advice())).allMatch(text -> text.matches("[A-Z][^{}а-я]*\\."));
        assertThat(List.of(russian.message(), russian.advice())).allMatch(text -> text.matches("[А-Я][^{}]*\\."));
        for (String part : List.of("r1, r2", "cal-1", "8.14", "12.5")) {
            assertThat(russian.message().contains(part.replace('.', ',')))
                    .as(part)
                    .isEqualTo(english.message().contains(part));
        }
    }

    @Test
    void anAlertWithADiagnosisCanBeRewordedInTheOtherLanguage() {
        Finding finding = Finding.about(Rule.CALIBRATION_FIT, ABOUT)
                .diagnosed(
                        Fault.STANDARD_CLIPPED.diagnosis().inRuns(List.of("r1")).of("cal-1"))
                .action();
        Alert english = new FindingWording(SUGARS, Language.EN).alert(finding, null);

        assertThat(english.message())
                .isEqualTo("Glucose: in calibration cal-1, the peak of run r1 is clipped, so its area is too small.");
        assertThat(new FindingWording(SUGARS, Language.RU).reworded(english).message())
                .startsWith("Глюкоза: в градуировке cal-1 пик во вводе r1 срезан");
    }

    @ParameterizedTest
    @CsvSource({"gost-r-53766, 1:20", "gost-r-55339, salt", "gost-33277, lycopene"})
    void aControlThatIsOffIsAdvisedOfItsStandardsTrap(String method, String trap) {
        var wording = new FindingWording(
                MethodCatalog.builtIn().method(method).orElseThrow().definition(), Language.EN);

        assertThat(wording.alert(Finding.about(Rule.CHART_TRUENESS, ABOUT).action(), null)
                        .advice())
                .contains(trap);
        assertThat(wording.alert(Finding.about(Rule.SPIKE_RECOVERY, ABOUT).warning(), null)
                        .advice())
                .contains(trap);
        assertThat(wording.alert(Finding.about(Rule.BLANK, ABOUT).warning(), null)
                        .advice())
                .doesNotContain(trap);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wording.alerts", "wording.faults"})
    void bothLanguagesHaveTheSamePhrases(String bundle) {
        assertThat(ResourceBundle.getBundle(bundle, Language.RU.locale()).keySet())
                .isEqualTo(
                        ResourceBundle.getBundle(bundle, Language.EN.locale()).keySet());
    }

    @Test
    void theLanguageIsEnglishOrRussian() {
        assertThat(new Settings().get(LanguageSettings.class).language()).isEqualTo(Language.EN);
        assertThat(languageNamed(" RU")).isEqualTo(Language.RU);
        assertThatThrownBy(() -> languageNamed("de")).hasMessage("eluate.language: 'de' is neither en nor ru");
    }

    private static Language languageNamed(String code) {
        return new Settings(Map.of(Language.SETTING, code))
                .get(LanguageSettings.class)
                .language();
    }
}
