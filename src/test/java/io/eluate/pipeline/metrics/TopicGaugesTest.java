package io.eluate.pipeline.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.pipeline.kafka.BrokerAdmin.Progress;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class TopicGaugesTest {
    @Test
    void aTopicWhoseLagCannotBeReadLetsTheSurveyAge() {
        var registry = new SimpleMeterRegistry();
        var gauges = new TopicGauges(registry, null);
        Gauge age = registry.get("eluate.survey.age.seconds").gauge();
        Awaitility.await().until(() -> age.value() > 0.1);

        var read = new Progress(new TopicPartition("eluate.runs", 0), 3, 0, 10);
        gauges.setProgress(List.of(Optional.of(List.of(read)), Optional.empty()));

        assertThat(registry.get("eluate.consumer.lag").gauge().value()).isEqualTo(7);
        assertThat(age.value()).isGreaterThan(0.1);
    }
}
