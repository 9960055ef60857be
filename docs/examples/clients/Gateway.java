import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends a UTF-8 file of runs, one a line. If it fails, run it again: a repeat changes nothing. */
public class Gateway {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static void main(String[] args) throws Exception {
        if (args.length != 2) {
            System.err.println("Usage: Gateway.java BROKER FILE");
            System.exit(2);
        }
        var runs = Files.readString(Path.of(args[1])).replace("\uFEFF", "").lines().filter(line -> !line.isBlank()).toList();
        Map<String, Object> settings = Map.of("bootstrap.servers", args[0], "acks", "all", "max.request.size", 17 << 20);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            for (String run : runs) {
                // Keep a run until the broker has confirmed it.
                producer.send(new ProducerRecord<>("eluate.runs", instrument(run), run)).get();
            }
        }
        System.out.println("Runs sent: " + runs.size());
    }

    /** The key keeps an instrument's runs in order. A broken run is sent too: Eluate will say what is wrong with it. */
    private static String instrument(String run) {
        try {
            return JSON.readTree(run).path("instrument").asText();
        } catch (JacksonException e) {
            return "";
        }
    }
}
