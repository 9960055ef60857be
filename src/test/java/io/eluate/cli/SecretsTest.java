package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    private static final String URL = "quarkus.datasource.jdbc.url";

    @Test
    void movesAPasswordOutOfTheUrlUnchanged() {
        Config moved = config(Secrets.setApart(
                config(Map.of(URL, "jdbc:postgresql://db/lab?password=a%24%7Bb%7D%24%24%26&ssl=true"))));
        assertThat(moved.getValue(URL, String.class)).isEqualTo("jdbc:postgresql://db/lab?ssl=true");
        assertThat(moved.getValue("quarkus.datasource.password", String.class)).isEqualTo("a${b}$$&");
    }

    @ParameterizedTest
    @CsvSource({
        URL + ", jdbc:postgresql://eluate:hidden@db/lab",
        URL + ", jdbc:postgresql://db/lab;password=hidden",
        URL + ", jdbc:postgresql://db/lab?password=%hidden",
        "kafka.sasl.jaas.config, a.Module required password=very hidden;"
    })
    void refusesAMalformedSettingWithoutQuotingIt(String setting, String value) {
        assertThatThrownBy(() -> Secrets.setApart(config(Map.of(setting, value))))
                .hasMessageContaining(setting)
                .hasMessageNotContaining("hidden")
                .hasNoCause();
    }

    private static Config config(Map<String, String> values) {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withDefaultValues(values)
                .build();
    }
}
