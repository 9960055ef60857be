package io.eluate.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import io.eluate.intake.InputLimits;
import io.eluate.pipeline.kafka.BrokerException;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** Publishes to the runs topic. */
public final class KafkaDestination implements Destination {
    /** Held so that its level is kept. The client would log each attempt to connect; the gateway tells of an outage once. */
    private static final Logger CLIENT_LOG = Logger.getLogger("org.apache.kafka");

    /** A wrong time zone puts a clock no further ahead than this. */
    private static final Duration LARGEST_LEAD = Duration.ofHours(26);

    private final Map<String, Object> settings = new HashMap<>();
    private final String topic;
    private final byte[] key;
    private final Clock clock;
    private @Nullable KafkaProducer<byte[], byte[]> producer;
    /** How far this machine's clock has proved to be ahead. Kafka 4 refuses a record stamped over an hour ahead. */
    private Duration clockLead = Duration.ZERO;

    /** Takes the client's own settings, which name the brokers. */
    public KafkaDestination(
            Map<String, String> client, String topic, String instrument, InputLimits limits, Clock clock) {
        if (CLIENT_LOG.getLevel() == null) {
            CLIENT_LOG.setLevel(Level.OFF);
        }
        int largest = limits.recordBytes() + (64 << 10);
        settings.putAll(Map.of(
                "max.request.size", largest, "buffer.memory", 2L * largest, "linger.ms", 0, "max.block.ms", 5_000));
        settings.put("compression.type", "gzip");
        settings.putAll(client);
        settings.putAll(Map.of("acks", "all", "enable.idempotence", true));
        this.clock = clock;
        this.topic = topic;
        this.key = instrument.getBytes(UTF_8);
    }

    @Override
    public String address() {
        return topic + " at " + settings.get("bootstrap.servers");
    }

    @Override
    public void send(byte[] run) throws IOException, UnusableInputException, InterruptedException {
        while (!sendStamped(run, clock.millis() - clockLead.toMillis())) {
            clockLead = clockLead.plusHours(1);
            if (clockLead.compareTo(LARGEST_LEAD) > 0) {
                throw new SendingStoppedException(address()
                        + " refuses the gateway's time: this machine's clock is far from the broker's. Set it right");
            }
        }
    }

    /** Returns false if the topic refuses the record's time, which has no bearing on any result. */
    private boolean sendStamped(byte[] run, long millis)
            throws IOException, UnusableInputException, InterruptedException {
        KafkaProducer<byte[], byte[]> connected = producer();
        try {
            connected.send(new ProducerRecord<>(topic, null, millis, key, run)).get();
            return true;
        } catch (ExecutionException | KafkaException e) {
            close(); // some failures leave a producer useless
            for (Throwable cause : Throwables.getCausalChain(e)) {
                if (cause instanceof InterruptedException interrupted) {
                    throw interrupted;
                } else if (cause instanceof InvalidTimestampException) {
                    return false;
                } else if (cause instanceof RecordTooLargeException || cause instanceof RecordBatchTooLargeException) {
                    throw new UnusableInputException(
                            "makes a run of %d bytes, more than %s takes".formatted(run.length, topic));
                } else if (cause instanceof SslAuthenticationException) {
                    throw new SendingStoppedException(
                            "TLS with %s fails: %s. The broker's certificate must be in date and name its host, and ssl.truststore.location in --kafka-properties names its issuer"
                                    .formatted(
                                            address(),
                                            Throwables.getRootCause(cause).getMessage()));
                } else if (cause instanceof AuthenticationException
                        || cause instanceof AuthorizationException
                        || cause instanceof InvalidTopicException) {
                    throw new SendingStoppedException(address() + " refuses the gateway: " + cause.getMessage());
                }
            }
            throw new IOException(Throwables.getRootCause(e).getMessage(), e);
        }
    }

    private KafkaProducer<byte[], byte[]> producer() throws IOException {
        try {
            if (producer == null) {
                producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
            }
            return producer;
        } catch (KafkaException e) {
            if (BrokerException.isUnknownHost(e)) {
                throw new IOException("its name is not known", e);
            }
            throw new SendingStoppedException("the Kafka settings cannot be used: "
                    + Throwables.getRootCause(e).getMessage());
        }
    }

    @Override
    public void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }
}
