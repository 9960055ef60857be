package io.eluate.settings;

import io.quarkus.runtime.configuration.ConfigUtils;
import io.smallrye.config.ConfigValidationException;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/**
 * The settings that Quarkus will see, for code that runs before it or without it. They come from system properties, the
 * environment, {@code .env}, {@code config/application.properties} and the built-in defaults, in that order of
 * precedence and under the active profile.
 *
 * @param flags prevail over all of those
 */
public record Settings(Map<String, String> flags) {
    private static final int BUILT_IN_ORDINAL = 250;
    private static final Pattern UNCONVERTED = Pattern.compile(
            "config property (\\S+) with the config value \"(.*)\" threw an Exception whilst being converted"
                    + " (?:SRCFG\\d+: )?(.*?)(?:, got \".*)?$",
            Pattern.DOTALL);

    public Settings() {
        this(Map.of());
    }

    /**
     * One {@code @ConfigMapping}, so that a command is stopped only by a setting that it uses.
     *
     * @throws SettingException if a value is not of its setting's type
     */
    public <T> T get(Class<T> mapping) {
        try {
            return sources().withMapping(mapping).build().getConfigMapping(mapping);
        } catch (ConfigValidationException e) {
            String problem = e.getProblem(0).getMessage();
            Matcher parts = UNCONVERTED.matcher(problem);
            throw parts.find()
                    ? new SettingException(
                            parts.group(1), parts.group(2), parts.group(3).replaceFirst("^Expected", "expected"))
                    : new SettingException(problem.replaceFirst(
                            ".*config property (\\S+) is defined as the empty String.*", "$1 must not be empty"));
        }
    }

    /** For the settings of Quarkus and Kafka. */
    public Config byName() {
        return sources().build();
    }

    /** Whether the laboratory has set it, as opposed to Eluate's own application.properties. */
    public static boolean isGiven(Config settings, String name) {
        return settings.getConfigValue(name).getSourceOrdinal() > BUILT_IN_ORDINAL;
    }

    private SmallRyeConfigBuilder sources() {
        return ConfigUtils.emptyConfigBuilder()
                .withSources(new PropertiesConfigSource(flags, "flags", Integer.MAX_VALUE));
    }
}
