package io.eluate.method;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Alert;
import io.eluate.fact.Rule;
import io.eluate.method.catalog.Catalog;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WordingTest {
    private static final Definition SUGARS =
            Catalog.builtIn().method("gost-r-53766").orElseThrow().definition();
    private static final Finding.About ABOUT =
            new Finding.About("cal-1", "glucose", null, OffsetDateTime.parse("2025-03-01T10:00:00Z"));

    @ParameterizedTest
    @CsvSource({"0.9994161027, 0.9994", "0.99969912345, 0.999699"})
    void aFigureIsNeverRoundedOntoItsLimitNorTheLimitAtAll(BigDecimal r2, String shown) {
        Finding finding = Finding.about(Rule.CALIBRATION_FIT, ABOUT)
                .measuring(r2, new BigDecimal("0.9997"))
                .action();

        assertThat(new Wording(SUGARS, Language.EN).alert(finding, null).message())
                .isEqualTo("Glucose: calibration cal-1 has R² = " + shown + ", under the required 0.9997.");
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void everyRuleHasItsWordsInBothLanguages(Rule rule) {
        Finding finding = Finding.about(rule, ABOUT)
                .measuring(new BigDecimal("12.5"), BigDecimal.TEN)
                .warning();

        Alert english = new Wording(SUGARS, Language.EN).alert(finding, null);
        Alert russian = new Wording(SUGARS, Language.RU).alert(finding, null);
        assertThat(List.of(english.message(), english.advice(), english.clause()))
                .noneMatch(text -> text.matches(".*[а-я{].*"));
        assertThat(List.of(russian.message(), russian.advice(), russian.clause()))
                .allMatch(text -> text.matches("[^{]*[А-я][^{]*"));
        assertThat(russian.message()).contains("cal-1").doesNotContain("12.5");
    }

    @Test
    void bothLanguagesHaveTheSamePhrases() {
        assertThat(ResourceBundle.getBundle("wording.alerts", Language.RU.locale())
                        .keySet())
                .isEqualTo(ResourceBundle.getBundle("wording.alerts", Language.EN.locale())
                        .keySet());
    }
}
