package io.eluate.pipeline;

import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.store.repository.DefinitionRepository;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Starts and stops the loops. Each method has a topic and a thread of its own, so its backlog delays no other. */
@Singleton
final class Pipeline {
    private static final Duration STOPPING = Duration.ofSeconds(10);

    private final List<Loop> loops = new ArrayList<>();
    private final KafkaClients kafka;
    private final Topics topics;

    Pipeline(KafkaClients kafka, Topics topics) {
        this.kafka = kafka;
        this.topics = topics;
    }

    void start(
            @Observes StartupEvent event,
            MethodCatalog catalog,
            DefinitionRepository definitions,
            Router router,
            Processor processor,
            Relay relay,
            LineGauges lines,
            LagGauges lag) {
        List<String> methods = catalog.methods().stream().map(Method::id).toList();
        catalog.definitions().forEach(definitions::keep);
        kafka.createMissing(topics.all(methods));
        consume(topics.runs(), router);
        methods.forEach(method -> consume(topics.runsOf(method), records -> processor.process(method, records)));
        loops.add(new Loop("relay", relay));
        lines.readAtStart();
        loops.add(new Loop("line gauges", lines));
        loops.add(new Loop("lag gauges", lag));
        loops.forEach(Loop::start);
    }

    void stop(@Observes ShutdownEvent event) {
        loops.forEach(Loop::askToStop);
        Instant deadline = Instant.now().plus(STOPPING);
        loops.forEach(loop -> loop.awaitStop(deadline));
    }

    private void consume(String topic, Subscription.Handler handler) {
        loops.add(new Loop(topic, new Subscription(kafka.consumer(topic), topic, handler)));
    }
}
