package io.eluate.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.instrumentfile.FileLimits;
import io.eluate.intake.InputLimits;
import io.eluate.wording.Language;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingsTest {
    @Test
    void eachLimitHasItsDocumentedName() {
        var settings = new Settings(Map.of(
                "eluate.limits.record-bytes", "1",
                "eluate.limits.depth", "2",
                "eluate.limits.peaks", " 3 ",
                "eluate.limits.id-length", "4",
                "eluate.limits.ahead", "5h",
                "eluate.limits.file-bytes", "6",
                "eluate.limits.unzipped-bytes", "7",
                "eluate.limits.points", "8"));

        assertThat(settings.get(LimitSettings.class).limits())
                .isEqualTo(new InputLimits(1, 2, 3, 4, Duration.ofHours(5), new FileLimits(6, 7, 8)));
    }

    @Test
    void anEmptyOrUnknownSettingChangesNothing() {
        var settings = new Settings(Map.of(
                "eluate.limits.peaks", "",
                "eluate.limits.ahead", "",
                "eluate.limits.unknown", "1",
                "eluate.language", "",
                "eluate.access.users", "",
                "eluate.gateway.password", "${no reference"));

        assertThat(settings.get(LimitSettings.class).limits()).isEqualTo(InputLimits.DEFAULT);
        assertThat(settings.get(LanguageSettings.class).language()).isEqualTo(Language.EN);
        assertThat(settings.get(AccessSettings.class).users()).isEmpty();
        assertThat(settings.get(DatabaseSettings.class).idleTransactionTimeout())
                .hasSeconds(30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eluate.limits.depth             | 0    | expected a whole number from 1 to 500
            eluate.limits.peaks             | many | expected an integer value
            eluate.limits.ahead             | 24   | expected a time such as 30m, 12h or 1d
            eluate.idle-transaction-timeout | soon | Invalid duration: soon
            """)
    void aBadValueGetsOneLineThatNamesItsSetting(String setting, String value, String objection) {
        var settings = new Settings(Map.of(setting, value));

        assertThatThrownBy(() -> {
                    settings.get(DatabaseSettings.class);
                    settings.get(LimitSettings.class).limits();
                })
                .isInstanceOf(SettingException.class)
                .hasMessage("%s is '%s'; %s", setting, value, objection);
    }

    @Test
    void aSettingThatNeedsAValueMayNotBeEmpty() {
        assertThatThrownBy(() -> new Settings(Map.of("eluate.topic-partitions", "")).get(TopicSettings.class))
                .hasMessage("eluate.topic-partitions must not be empty");
    }

    @Test
    void theEnvironmentMayNameTheLaboratoryInOneLanguage() {
        LaboratorySettings laboratory = new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(
                        Map.of("ELUATE_LABORATORY_NAME", "Juice lab", "ELUATE_LABORATORY_NAME_RU", "Лаборатория"), 300))
                .withMapping(LaboratorySettings.class)
                .build()
                .getConfigMapping(LaboratorySettings.class);

        assertThat(laboratory.name().in(Language.EN)).hasValue("Juice lab");
        assertThat(laboratory.name().in(Language.RU)).hasValue("Лаборатория");
        assertThat(laboratory.address().in(Language.RU)).isEmpty();
    }
}
