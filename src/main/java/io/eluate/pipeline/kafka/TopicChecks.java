package io.eluate.pipeline.kafka;

import static io.eluate.pipeline.kafka.BrokerAdmin.answer;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import io.eluate.pipeline.kafka.Topics.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Knows which topics are fit for use, from the broker's descriptions and from the records that it has refused. */
@Singleton
public final class TopicChecks {
    private static final Logger LOG = Logger.getLogger(TopicChecks.class);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    /** What was refused is tried again sooner than this, so an older refusal no longer holds anything up. */
    private static final Duration REFUSAL_STANDS = Duration.ofMinutes(3);

    private record State(
            @Nullable TopicDescription description,
            int sizeLimit,
            @Nullable TopicFault fault) {}

    private record Refusal(long atNanos, Duration pause) {
        boolean isWithin(Duration time) {
            return System.nanoTime() - atNanos < time.toNanos();
        }
    }

    private final BrokerAdmin broker;
    private final Topics topics;
    private final Map<String, State> states = new ConcurrentHashMap<>();
    private final Map<String, Refusal> refusals = new ConcurrentHashMap<>();

    TopicChecks(BrokerAdmin broker, Topics topics) {
        this.broker = broker;
        this.topics = topics;
    }

    /**
     * Looks at every topic, and logs each fault that has come or gone.
     *
     * @throws BrokerException if the broker does not answer, which is no topic's fault
     */
    void check() {
        List<String> names = Lists.transform(topics.all(), Topic::name);
        var descriptions = broker.client().describeTopics(names).topicNameValues();
        var settings = broker.client()
                .describeConfigs(Lists.transform(names, TopicChecks::resource))
                .values();
        for (Topic topic : topics.all()) {
            State now = state(
                    topic,
                    requireNonNull(descriptions.get(topic.name())),
                    requireNonNull(settings.get(resource(topic.name()))));
            State before = states.put(topic.name(), now);
            TopicFault earlier = before == null ? null : before.fault();
            if (now.fault() != null && !now.fault().equals(earlier)) {
                LOG.errorf("The topic %s %s.", topic.name(), now.fault().detail());
            } else if (now.fault() == null && earlier != null) {
                LOG.infof("The topic %s is in order again.", topic.name());
            }
        }
    }

    private static State state(Topic topic, Future<TopicDescription> description, Future<Config> settings) {
        TopicDescription found;
        try {
            found = answer(description, "The topics cannot be checked");
        } catch (BrokerException e) {
            if (e.isCausedBy(TimeoutException.class) || e.isCausedBy(AuthenticationException.class)) {
                throw e;
            }
            String detail = "does not exist, or Eluate may not see it. Create it, or restart Eluate so that it does";
            return new State(null, Integer.MAX_VALUE, new TopicFault(TopicFault.Kind.MISSING, detail));
        }
        Function<String, Optional<String>> setting = readable(settings);
        return new State(
                found,
                setting.apply("max.message.bytes").map(Integer::valueOf).orElse(Integer.MAX_VALUE),
                TopicFault.of(topic, found, setting).orElse(null));
    }

    /** A laboratory may deny Eluate the right to read a topic's settings. */
    private static Function<String, Optional<String>> readable(Future<Config> settings) {
        try {
            Config found = answer(settings, "The topics cannot be checked");
            return name -> Optional.ofNullable(found.get(name)).map(ConfigEntry::value);
        } catch (BrokerException e) {
            if (e.isCausedBy(TimeoutException.class)) {
                throw e;
            }
            return name -> Optional.empty();
        }
    }

    private static ConfigResource resource(String topic) {
        return new ConfigResource(ConfigResource.Type.TOPIC, topic);
    }

    /** Leaves the topic alone for a while, which doubles with each refusal until it takes a record again. */
    void refused(String topic, BrokerException cause) {
        Duration pause = Optional.ofNullable(refusals.get(topic))
                .filter(last -> last.isWithin(REFUSAL_STANDS))
                .map(last -> Comparators.min(last.pause().multipliedBy(2), LONGEST_PAUSE))
                .orElse(FIRST_PAUSE);
        refusals.put(topic, new Refusal(System.nanoTime(), pause));
        if (pause.equals(FIRST_PAUSE) || pause.equals(LONGEST_PAUSE)) {
            LOG.error(cause.getMessage());
        }
    }

    void accepted(String topic) {
        refusals.remove(topic);
    }

    /** Whether records may be sent to the topic now. */
    public boolean isOpen(String topic) {
        Refusal refusal = refusals.get(topic);
        return closure(topic).isEmpty() && (refusal == null || !refusal.isWithin(refusal.pause()));
    }

    /** The fault for which nothing may be sent to the topic. */
    Optional<TopicFault> closure(String topic) {
        return state(topic).map(State::fault).filter(TopicFault::closesTopic);
    }

    /** Whether the topic's records and offsets can be read. */
    public boolean isReadable(String topic) {
        return closure(topic)
                .filter(fault -> fault.kind() != TopicFault.Kind.COMPACTED)
                .isEmpty();
    }

    /** By topic. */
    public Map<String, TopicFault.Kind> faults() {
        var faults = new TreeMap<String, TopicFault.Kind>();
        refusals.forEach((topic, refusal) -> {
            if (refusal.isWithin(REFUSAL_STANDS)) {
                faults.put(topic, TopicFault.Kind.REFUSING);
            }
        });
        states.forEach((topic, state) -> {
            if (state.fault() != null) {
                faults.put(topic, state.fault().kind());
            }
        });
        return faults;
    }

    int sizeLimit(String topic) {
        return state(topic).map(State::sizeLimit).orElse(Integer.MAX_VALUE);
    }

    /** A topic that was deleted and created again has another id, and its offsets start anew. */
    Optional<Uuid> id(String topic) {
        return state(topic).map(State::description).map(TopicDescription::topicId);
    }

    /** None until the topic has been seen. */
    public List<TopicPartition> partitions(String topic) {
        return state(topic).map(State::description).stream()
                .flatMap(found -> found.partitions().stream())
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
    }

    private Optional<State> state(String topic) {
        return Optional.ofNullable(states.get(topic));
    }
}
