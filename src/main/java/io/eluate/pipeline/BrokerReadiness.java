package io.eluate.pipeline;

import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** An outage makes the service unready but leaves it alive: a restart would mend nothing. Quarkus checks the database. */
@Readiness
@Singleton
final class BrokerReadiness implements HealthCheck {
    private final KafkaClients kafka;

    BrokerReadiness(KafkaClients kafka) {
        this.kafka = kafka;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka")
                .status(kafka.brokerAnswers(Duration.ofSeconds(2)))
                .build();
    }
}
