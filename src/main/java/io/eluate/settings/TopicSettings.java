package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** How the topics are named and created. */
@ConfigMapping(prefix = "eluate")
public interface TopicSettings {
    /** Its default is in application.properties, where the intake's channel reads it too. */
    Optional<String> topicPrefix();

    @WithDefault("3")
    int topicPartitions();

    /** One partition keeps the order of arrival, which decides between two contents of one revision. */
    @WithDefault("1")
    int intakePartitions();

    /** Absent for the broker's own default. */
    Optional<Short> topicReplication();

    default String prefix() {
        return topicPrefix().orElse("");
    }

    default String runsTopic() {
        return prefix() + "runs";
    }
}
