package io.eluate.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> CHOICES = List.of("id", "fit", "decimals", "repeatability", "checkEveryHours");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Case and separators are free.
            CHECK_EVERY-HOURS, checkEveryHours
            # One slip is allowed in a short word: a letter added, left out or changed, at either end too.
            fits,              fit
            xfit,              fit
            ft,                fit
            fat,               fit
            fast,
            xxfit,
            # In a longer one, a quarter of its letters.
            desimal,           decimals
            cimals,            decimals
            imals,
            desinal,
            repetibilty,       repeatability
            ripetibilty,
            """)
    void aSlipIsMatchedAndAnotherWordIsNot(String typed, String meant) {
        assertThat(Spelling.guess(typed, CHOICES).orElse(null)).isEqualTo(meant);
    }
}
