package io.eluate.pipeline.kafka;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import io.smallrye.reactive.messaging.providers.impl.Configs;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;
import org.jboss.logging.Logger;

/**
 * Opens an incoming channel for each method. A laboratory's methods are known only at start-up, so no annotation can name
 * these channels. Each has the intake channel's settings from application.properties, with its own topic.
 */
@Singleton
public final class MethodChannels {
    /** The channel on the runs topic. */
    public static final String INTAKE = "runs";

    private static final Logger LOG = Logger.getLogger(MethodChannels.class);

    private final KafkaConnector connector;
    private final Config config;
    private final TopicSetup setup;
    private final Topics topics;
    private final Subscription.Factory subscriptions;

    MethodChannels(
            @Connector(KafkaConnector.CONNECTOR_NAME) KafkaConnector connector,
            Config config,
            TopicSetup setup,
            Topics topics,
            Subscription.Factory subscriptions) {
        this.connector = connector;
        this.config = config;
        this.setup = setup;
        this.topics = topics;
        this.subscriptions = subscriptions;
    }

    public Subscription open(String method, RecordReader.Handler handler) {
        String channel = INTAKE + "-" + method;
        String topic = topics.runsOf(method);
        Subscription subscription = subscriptions.of(channel, topic, handler);
        Config settings = Configs.override(
                Configs.incoming(config, KafkaConnector.CONNECTOR_NAME, INTAKE),
                Map.of("channel-name", channel, "topic", topic, "group.id", topic));
        var unused = setup.onceCreated(Multi.createFrom().publisher(connector.getPublisher(settings)))
                .onItem()
                .transformToUniAndConcatenate(batch -> subscription
                        .handle(records(batch))
                        .chain(() -> Uni.createFrom().completionStage(batch.ack())))
                .subscribe()
                .with(done -> {}, failure -> {
                    // A batch that ends after the connector has closed cannot be acknowledged, and is read again at the
                    // next start.
                    if (!subscription.isStopped()) {
                        LOG.errorf(failure, "The topic %s is no longer read", topic);
                    }
                });
        return subscription;
    }

    @SuppressWarnings("unchecked") // the channel's deserializers give bytes
    private static ConsumerRecords<byte[], byte[]> records(Message<?> batch) {
        return batch.getMetadata(IncomingKafkaRecordBatchMetadata.class)
                .orElseThrow()
                .getRecords();
    }
}
