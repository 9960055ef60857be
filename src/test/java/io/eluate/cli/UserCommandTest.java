package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.favre.lib.crypto.bcrypt.BCrypt;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCommandTest {
    @Test
    void hashesThePasswordOnStandardInput(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("config/users");
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream("\uFEFFдлинный пароль\r\n".getBytes(UTF_8)));
        try {
            assertThat(Main.commandLine().execute("user", "hplc-1", "--role=gateway,viewer", "--file=" + file))
                    .isZero();
        } finally {
            System.setIn(keyboard);
        }
        List<String> fields =
                Splitter.on(':').splitToList(Files.readAllLines(file).get(1));
        assertThat(fields).startsWith("hplc-1").endsWith("viewer,gateway");
        assertThat(BCrypt.verifyer().verify("длинный пароль".toCharArray(), fields.get(1)).verified)
                .isTrue();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(Main.commandLine().execute("user", "nobody", "--remove", "--file=" + file))
                .isEqualTo(2);
    }
}
