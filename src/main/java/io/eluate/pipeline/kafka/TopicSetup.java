package io.eluate.pipeline.kafka;

import static io.eluate.pipeline.kafka.BrokerAdmin.answer;

import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.pipeline.kafka.Topics.Topic;
import io.eluate.settings.TopicSettings;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.PublisherDecorator;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * Creates the missing topics once, when the broker first answers, and then keeps them checked. The channels subscribe
 * only after that, so Eluate can start, and serve its console, while the broker is down.
 */
@Singleton
public final class TopicSetup implements PublisherDecorator {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);

    /** A broker's usual week is shorter than a laboratory's holiday. */
    private static final Duration RETENTION = Duration.ofDays(30);

    private final CompletableFuture<Boolean> created = new CompletableFuture<>();
    private final BrokerAdmin broker;
    private final Topics topics;
    private final TopicSettings settings;
    private final TopicChecks checks;
    private volatile boolean brokerAnswered;

    TopicSetup(BrokerAdmin broker, Topics topics, TopicSettings settings, TopicChecks checks) {
        this.broker = broker;
        this.topics = topics;
        this.settings = settings;
        this.checks = checks;
    }

    /** Throws a {@link BrokerException} if the broker does not answer, or refuses the login. */
    public synchronized void check() {
        try {
            if (!created.isDone()) {
                createMissing();
            }
            checks.check();
        } catch (BrokerException e) {
            brokerAnswered = false;
            throw e;
        }
        brokerAnswered = true;
        created.complete(true);
    }

    /** At the last check. */
    boolean brokerAnswered() {
        return brokerAnswered;
    }

    /** Leaves existing topics as they are, so that a laboratory may make its own and deny Eluate the right to. */
    private void createMissing() {
        Set<String> existing = existing();
        List<NewTopic> missing = topics.all().stream()
                .filter(topic -> !existing.contains(topic.name()))
                .map(this::asCreated)
                .toList();
        var made = new HashSet<String>();
        broker.client().createTopics(missing).values().forEach((topic, creation) -> {
            try {
                made.add(answer(creation.thenApply(done -> topic), "The topic " + topic + " cannot be created"));
            } catch (BrokerException e) {
                if (e.isCausedBy(TimeoutException.class)) {
                    throw e;
                }
                if (!e.isCausedBy(TopicExistsException.class)) { // another instance was quicker
                    LOG.error(e.getMessage());
                }
            }
        });
        // The brokers hear of a new topic a moment after the controller has made it.
        for (int tries = 0; tries < 50 && !made.isEmpty() && !existing().containsAll(made); tries++) {
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
        }
    }

    private Set<String> existing() {
        return answer(broker.client().listTopics().names(), "Kafka cannot be reached");
    }

    private NewTopic asCreated(Topic topic) {
        var config = new HashMap<String, String>();
        config.put("max.message.bytes", Integer.toString(topic.largestRecord()));
        config.put("retention.ms", Long.toString(RETENTION.toMillis()));
        // Whatever the broker's defaults are.
        config.put("cleanup.policy", "delete");
        // By a sender's clock, a record could be refused as too far ahead, or expire as soon as it arrives.
        config.put("message.timestamp.type", "LogAppendTime");
        return new NewTopic(topic.name(), Optional.of(topic.partitions()), settings.topicReplication()).configs(config);
    }

    @Override
    public Multi<? extends Message<?>> decorate(
            Multi<? extends Message<?>> channel, List<String> names, boolean isConnector) {
        return isConnector ? onceCreated(channel) : channel;
    }

    <T> Multi<T> onceCreated(Multi<T> channel) {
        return Uni.createFrom().completionStage(created).onItem().transformToMulti(done -> channel);
    }
}
