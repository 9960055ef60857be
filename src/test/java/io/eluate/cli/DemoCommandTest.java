package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoCommandTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kafka.bootstrap.servers",
                "KAFKA_BOOTSTRAP_SERVERS",
                "mp.messaging.connector.smallrye-kafka.bootstrap.servers",
                "quarkus.datasource.jdbc.url",
                "quarkus.flyway.jdbc-url"
            })
    void refusesAnOutsideServer(String setting) {
        assertThatThrownBy(() -> DemoCommand.refuseOutsideServers(settings(setting)))
                .hasMessageStartingWith(setting + " is set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quarkus.http.host", "%staging.kafka.bootstrap.servers", "SPRING_KAFKA_BOOTSTRAP_SERVERS"})
    void ignoresSettingsThatDoNotPointEluateAtOne(String setting) {
        assertThatCode(() -> DemoCommand.refuseOutsideServers(settings(setting)))
                .doesNotThrowAnyException();
    }

    private static Config settings(String name) {
        return new SmallRyeConfigBuilder()
                .withSources(new PropertiesConfigSource(Map.of(name, "elsewhere"), "test", 100))
                .build();
    }
}
