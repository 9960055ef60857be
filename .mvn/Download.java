import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saves an address to a file, for mvnw on a machine with a JDK but neither curl nor wget. */
class Download {
    public static void main(String[] args) throws Exception {
        try (InputStream body = URI.create(args[0]).toURL().openStream()) {
            Files.copy(body, Path.of(args[1]));
        }
    }
}
