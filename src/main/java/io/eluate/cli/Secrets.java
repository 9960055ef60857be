package io.eluate.cli;

import static io.eluate.cli.ConfiguredDatabase.JDBC_URL;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import io.eluate.embedded.StartupException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.eclipse.microprofile.config.Config;

/** Keeps passwords out of the settings that libraries quote when they fail. */
final class Secrets {
    private static final String JAAS = "sasl.jaas.config";
    private static final Map<String, String> SETTING_OF_PARAMETER = Map.of(
            "password", "quarkus.datasource.password",
            "sslpassword", "quarkus.datasource.jdbc.additional-jdbc-properties.sslpassword");

    private Secrets() {}

    /** The settings to lay over these. */
    static Map<String, String> setApart(Config settings) {
        settings.getOptionalValue("kafka." + JAAS, String.class).ifPresent(Secrets::checkJaas);
        return settings.getOptionalValue(JDBC_URL, String.class)
                .map(Secrets::splitUrl)
                .orElse(Map.of());
    }

    private static Map<String, String> splitUrl(String url) {
        List<String> parts = Splitter.on('?').limit(2).splitToList(url);
        if (Pattern.compile("(?i)@|password=").matcher(parts.get(0)).find()) {
            throw new StartupException(
                    JDBC_URL + " must have the form jdbc:postgresql://host/database?user=…&password=…");
        }
        var settings = new HashMap<String, String>();
        var kept = new StringJoiner("&", parts.get(0) + "?", "").setEmptyValue(parts.get(0));
        for (String parameter : Splitter.on('&').omitEmptyStrings().split(parts.size() > 1 ? parts.get(1) : "")) {
            List<String> pair = Splitter.on('=').limit(2).splitToList(parameter);
            String setting = SETTING_OF_PARAMETER.get(pair.get(0).toLowerCase(Locale.ROOT));
            if (setting == null || pair.size() < 2) {
                kept.add(parameter);
            } else {
                settings.put(setting, literal(decode(pair.get(1))));
            }
        }
        settings.put(JDBC_URL, literal(kept.toString()));
        return settings;
    }

    private static String decode(String password) {
        try {
            return URLDecoder.decode(password, UTF_8);
        } catch (IllegalArgumentException quotesThePassword) {
            throw new StartupException("The password in " + JDBC_URL + " must be URL-encoded: write % as %25");
        }
    }

    /** Or a dollar sign would start a reference to another setting. */
    private static String literal(String value) {
        return value.replace("$", "\\$");
    }

    static void checkJaas(String entry) {
        try {
            JaasContext.loadClientContext(Map.of(JAAS, new Password(entry)));
        } catch (RuntimeException quotesThePassword) {
            throw new StartupException(
                    "kafka." + JAAS + " must have the form <login module> required username=\"…\" password=\"…\";");
        }
    }
}
