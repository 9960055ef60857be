package io.eluate.pipeline.metrics;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import io.eluate.pipeline.kafka.BrokerAdmin.Progress;
import io.eluate.pipeline.kafka.TopicFault;
import io.eluate.pipeline.kafka.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Each topic's lag and fault, as the broker tells them. A consumer's own figure would stand still while it is stuck. */
@Singleton
public final class TopicGauges {
    private final Topics topics;
    private final GaugeFamily lag;
    private final GaugeFamily offset;
    private final GaugeFamily faults;
    private final ReadingAge age;

    TopicGauges(MeterRegistry registry, Topics topics) {
        this.topics = topics;
        lag = new GaugeFamily(registry, "eluate.consumer.lag", "Records on the topic that are not yet dealt with");
        offset = new GaugeFamily(registry, "eluate.consumer.offset", "The sum of the group's committed offsets");
        faults = new GaugeFamily(registry, "eluate.topic.fault", "1 while the topic has this fault");
        age = new ReadingAge(registry, "broker");
    }

    public void setFaults(Map<String, TopicFault.Kind> byTopic) {
        var values = new HashMap<Tags, Long>();
        for (Topics.Topic topic : topics.all()) {
            for (TopicFault.Kind fault : TopicFault.Kind.values()) {
                values.put(
                        Tags.of("topic", topic.name(), "fault", fault.code()),
                        byTopic.get(topic.name()) == fault ? 1L : 0L);
            }
        }
        faults.set(values);
    }

    /** The age goes on rising while a topic's reading is absent, so that its missing lag raises an alert. */
    public void setProgress(List<Optional<List<Progress>>> readings) {
        List<Progress> partitions = readings.stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .toList();
        lag.set(byTopic(partitions, Progress::lag));
        offset.set(byTopic(partitions, Progress::committed));
        if (readings.stream().allMatch(Optional::isPresent)) {
            age.restart();
        }
    }

    private static Map<Tags, Long> byTopic(List<Progress> partitions, ToLongFunction<Progress> figure) {
        return partitions.stream()
                .collect(groupingBy(it -> Tags.of("topic", it.partition().topic()), summingLong(figure)));
    }
}
