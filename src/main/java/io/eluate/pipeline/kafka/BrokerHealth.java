package io.eluate.pipeline.kafka;

import io.smallrye.health.api.HealthGroup;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Down while the broker is out of reach or a topic is at fault. Quarkus checks the database. */
@HealthGroup("kafka")
@Singleton
final class BrokerHealth implements HealthCheck {
    private final TopicSetup setup;
    private final TopicChecks checks;

    BrokerHealth(TopicSetup setup, TopicChecks checks) {
        this.setup = setup;
        this.checks = checks;
    }

    @Override
    public HealthCheckResponse call() {
        return report(
                "Kafka and its topics",
                setup.brokerAnswered() && checks.faults().isEmpty());
    }

    private HealthCheckResponse report(String name, boolean up) {
        var report = HealthCheckResponse.named(name).status(up).withData("reachable", setup.brokerAnswered());
        checks.faults().forEach((topic, fault) -> report.withData(topic, fault.code()));
        return report.build();
    }

    /** The same news, but always up: a load balancer would take the console away, and that needs no broker. */
    @Readiness
    @Singleton
    static final class InReadiness implements HealthCheck {
        private final BrokerHealth health;

        InReadiness(@HealthGroup("kafka") BrokerHealth health) {
            this.health = health;
        }

        @Override
        public HealthCheckResponse call() {
            return health.report("Kafka", true);
        }
    }
}
