package io.eluate.report;

import io.eluate.wording.Language;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Who issues a report, from the {@code eluate.laboratory.*} settings. */
public record Letterhead(Setting name, Setting address, Setting accreditation, Setting signatory) {
    /** One that is not set has no value, and the report names its key instead. */
    public record Setting(String key, @Nullable String value) {}

    public static Letterhead of(Config config, Language language) {
        return new Letterhead(
                setting(config, "name", language),
                setting(config, "address", language),
                setting(config, "accreditation", language),
                setting(config, "signatory", language));
    }

    private static Setting setting(Config config, String name, Language language) {
        String key = "eluate.laboratory." + name;
        return new Setting(
                key,
                Stream.of(key + "." + language.code(), key)
                        .flatMap(each -> config.getOptionalValue(each, String.class).stream())
                        .filter(value -> !value.isBlank())
                        .findFirst()
                        .orElse(null));
    }
}
