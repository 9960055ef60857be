import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Prints each alert, revision and withdrawal, and drops repeats. The journal remembers them over a restart. */
public class AlertConsumer {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static void main(String[] args) throws Exception {
        if (args.length != 2) {
            System.err.println("Usage: AlertConsumer.java BROKER JOURNAL");
            System.exit(2);
        }
        Path journal = Path.of(args[1]);
        var highest = new HashMap<String, Integer>();
        if (Files.exists(journal)) {
            for (String line : Files.readAllLines(journal)) {
                String[] entry = line.split(" ");
                if (entry.length == 2) { // a crash may have cut one short
                    highest.put(entry[0], Integer.parseInt(entry[1]));
                }
            }
        }
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", args[0],
                "group.id", "alert-example",
                "auto.offset.reset", "earliest",
                "enable.auto.commit", false);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("eluate.qc"));
            while (true) {
                for (var record : consumer.poll(Duration.ofSeconds(1))) {
                    JsonNode alert = JSON.readTree(record.value());
                    String id = alert.get("id").asText();
                    int revision = alert.get("revision").asInt();
                    if (revision > highest.getOrDefault(id, 0)) {
                        // Tell first and note afterwards: a crash between them repeats one alert, and loses none.
                        tell(alert, highest.put(id, revision) != null);
                        Files.writeString(journal, "\n" + id + " " + revision, CREATE, APPEND, DSYNC);
                    }
                }
                consumer.commitAsync();
            }
        }
    }

    private static void tell(JsonNode alert, boolean known) {
        boolean withdrawn = alert.get("state").asText().equals("withdrawn");
        System.out.printf(
                "%s %s %s %s: %s%n",
                withdrawn ? "WITHDRAWN" : known ? "REVISED" : "RAISED",
                alert.get("severity").asText(),
                alert.get("instrument").asText(),
                alert.get("subject").asText(),
                alert.get("message").asText());
    }
}
