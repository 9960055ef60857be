package io.eluate.settings;

import io.eluate.json.Coded;
import io.eluate.wording.Language;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithName;
import java.util.Locale;
import java.util.Optional;

/** The language of alerts and rejections, and the usual one of pages and reports. */
@ConfigMapping(prefix = "eluate")
public interface LanguageSettings {
    @WithName("language")
    Optional<String> code();

    /** Throws a {@link SettingException} if the code names no language. */
    default Language language() {
        String code = code().orElse("en");
        return Coded.parse(Language.class, code.strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new SettingException(Language.SETTING + ": '" + code + "' is neither en nor ru"));
    }
}
