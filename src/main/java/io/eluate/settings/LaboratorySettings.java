package io.eluate.settings;

import io.eluate.wording.Language;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithParentName;
import java.util.Optional;

/** Who issues the test report. */
@ConfigMapping(prefix = "eluate.laboratory")
public interface LaboratorySettings {
    Text name();

    Text address();

    Text accreditation();

    Text signatory();

    /** Given for both languages, or for one alone. */
    interface Text {
        @WithParentName
        Optional<String> both();

        Optional<String> en();

        Optional<String> ru();

        default Optional<String> in(Language language) {
            Optional<String> own = switch (language) {
                case EN -> en();
                case RU -> ru();
            };
            return own.filter(text -> !text.isBlank()).or(this::both).filter(text -> !text.isBlank());
        }
    }
}
