package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reads 5.004 % off; the limit is 5 %. | reads [5.004 %] off; the limit is [5 %].
            30,20 ± 3,62 г/дм³ (P = 0,95)        | [30,20 ± 3,62 г/дм³] ([P = 0,95])
            &lt; 0.5 g/100g, 6,1 г/100 г         | [&lt; 0.5 g/100g], [6,1 г/100 г]
            at −3.2 σ and 10.00 min              | at [−3.2 σ] and [10.00 min]
            5 mL to 100 mL                       | [5 mL] to [100 mL]
            run r5 has 2 grades in S1-5 g        | run r5 has 2 grades in S1-5 g
            """)
    void aNumberIsKeptWithItsUnit(String text, String kept) {
        assertThat(Quantities.inPage("<p>" + text + "</p>"))
                .isEqualTo(
                        "<p>" + kept.replace("[", "<span class=\"quantity\">").replace("]", "</span>") + "</p>");
    }

    @Test
    void whatAFormWillSendIsLeftAsItWasTyped() {
        String page = "<title>5 g</title><input value=\"5 g\"><textarea name=a>5 g</textarea><option>5 g</option>";

        assertThat(Quantities.inPage(page)).isEqualTo(page);
    }

    @Test
    void aScriptGetsNoBreakSpaces() {
        assertThat(Quantities.inText("is < 0.3 g/L now")).isEqualTo("is <\u00a00.3\u00a0g/L now");
    }
}
