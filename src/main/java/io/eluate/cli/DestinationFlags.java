package io.eluate.cli;

import com.google.common.collect.Maps;
import io.eluate.gateway.Destination;
import io.eluate.gateway.HttpDestination;
import io.eluate.gateway.KafkaDestination;
import io.eluate.gateway.SendingStoppedException;
import io.eluate.intake.InputLimits;
import io.eluate.settings.Settings;
import io.eluate.settings.TopicSettings;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where a gateway sends. No secret is a flag, since other users of a machine can see those. */
final class DestinationFlags {
    private static final String PASSWORD = "ELUATE_GATEWAY_PASSWORD";
    private static final String TOKEN = "ELUATE_GATEWAY_TOKEN";
    private static final String SERVERS = "bootstrap.servers";

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "The brokers (default: 127.0.0.1:9092, that of eluate serve).")
    private @Nullable String kafka;

    @Option(
            names = "--kafka-properties",
            paramLabel = "FILE",
            description = "Kafka's client settings, for TLS and SASL.")
    private @Nullable Path kafkaProperties;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Send over HTTP instead, to such as https://lab.example.")
    private @Nullable String url;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "The login for --url. Its password is in " + PASSWORD + " or --password-file.")
    private @Nullable String user;

    @Option(names = "--password-file", paramLabel = "FILE", description = "Holds the password of --user.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Holds a bearer token for --url, as " + TOKEN + " may. It is read for each run.")
    private @Nullable Path tokenFile;

    @Mixin
    private TrustFlag trust;

    /** Connects to nothing before the first run is sent. */
    Destination open(Settings settings, String instrument, InputLimits limits) {
        if (url == null) {
            if (user != null || passwordFile != null || tokenFile != null) {
                throw new SendingStoppedException("a login or token is for --url; Kafka's goes in --kafka-properties");
            }
            if (trust.isGiven()) {
                throw new SendingStoppedException(
                        "--ca-file is for --url; Kafka's is ssl.truststore.location in --kafka-properties");
            }
            String topic = settings.get(TopicSettings.class).runsTopic();
            return new KafkaDestination(kafkaSettings(), topic, instrument, limits, Clock.systemUTC());
        }
        if (kafka != null || kafkaProperties != null) {
            throw new SendingStoppedException("give --url or Kafka's flags, not both");
        }
        var login = new HttpLogin(user, passwordFile, PASSWORD, tokenFile, TOKEN);
        URI service = HttpLogin.address(url);
        return new HttpDestination(trust.clientFor(service), service, login::authorization);
    }

    private Map<String, String> kafkaSettings() {
        var properties = new Properties();
        try {
            properties.load(new StringReader(kafkaProperties == null ? "" : HttpLogin.text(kafkaProperties)));
        } catch (IOException | IllegalArgumentException e) {
            throw new SendingStoppedException(
                    kafkaProperties + " is not a properties file; write each backslash twice");
        }
        var settings = new HashMap<>(Maps.fromProperties(properties));
        Optional.ofNullable(settings.get("sasl.jaas.config")).ifPresent(Secrets::checkJaas);
        settings.put(SERVERS, kafka != null ? kafka : settings.getOrDefault(SERVERS, "127.0.0.1:9092"));
        return settings;
    }
}
