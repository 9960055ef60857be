package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.json.Coded;
import io.eluate.web.Client;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The page of codes. WebIT runs this. */
public abstract class LegendAnswers {
    @Test
    void everyReasonFlagAndRuleHasAnAnchorInEitherLanguage() {
        String english = Client.QUARKUS.page("/codes");
        String russian = Client.QUARKUS.page("/codes?lang=ru");

        Map.<String, Coded[]>of("reason", Reason.values(), "flag", Flag.values(), "rule", Rule.values())
                .forEach((kind, codes) -> {
                    for (Coded code : codes) {
                        String anchor = "id=\"" + kind + "-" + code.code() + "\"";
                        assertThat(english).containsOnlyOnce(anchor);
                        assertThat(russian).containsOnlyOnce(anchor);
                    }
                });
        assertThat(english).contains("With the setting <code>closingCheck</code>, an injection waits");
        assertThat(russian).contains("пик срезан", "Разбавьте раствор или расширьте диапазон детектора");
    }
}
