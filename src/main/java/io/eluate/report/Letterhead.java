package io.eluate.report;

import io.eluate.settings.LaboratorySettings;
import io.eluate.wording.Language;
import org.jspecify.annotations.Nullable;

/** Who issues a report, from the {@code eluate.laboratory.*} settings. */
public record Letterhead(Setting name, Setting address, Setting accreditation, Setting signatory) {
    /** One that is not set has no value, and the report names its key instead. */
    public record Setting(String key, @Nullable String value) {}

    public static Letterhead of(LaboratorySettings laboratory, Language language) {
        return new Letterhead(
                setting("name", laboratory.name(), language),
                setting("address", laboratory.address(), language),
                setting("accreditation", laboratory.accreditation(), language),
                setting("signatory", laboratory.signatory(), language));
    }

    private static Setting setting(String name, LaboratorySettings.Text text, Language language) {
        return new Setting("eluate.laboratory." + name, text.in(language).orElse(null));
    }
}
