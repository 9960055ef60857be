package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

/** The files that run Eluate as a service give it commands that it takes. */
class ServiceFilesTest {
    @Test
    void theSystemdUnits() throws IOException {
        assertThat(commandOf(setting("eluate.service", "ExecStart"))).isEqualTo("serve");
        assertThat(commandOf(setting("eluate-gateway@.service", "ExecStart")
                        .replace("${EXPORT_FOLDER}", setting("hplc-1.env", "EXPORT_FOLDER"))
                        .replace("$FLAGS", setting("hplc-1.env", "FLAGS"))))
                .isEqualTo("gateway");
    }

    @Test
    void theWindowsService() throws Exception {
        String arguments = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Path.of("deploy/windows/eluate-gateway.xml").toFile())
                .getElementsByTagName("arguments")
                .item(0)
                .getTextContent();

        assertThat(commandOf(arguments.substring(arguments.indexOf("quarkus-run.jar"))))
                .isEqualTo("gateway");
    }

    private static String setting(String file, String key) throws IOException {
        var settings = new Properties();
        settings.load(new StringReader(Files.readString(Path.of("deploy/systemd", file))));
        return settings.getProperty(key);
    }

    /** The first word is the program. Nothing is run. */
    private static String commandOf(String line) {
        String[] words = Splitter.onPattern("\\s+")
                .omitEmptyStrings()
                .splitToStream(line)
                .skip(1)
                .toArray(String[]::new);
        return Main.commandLine().parseArgs(words).subcommand().commandSpec().name();
    }
}
