package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import at.favre.lib.crypto.bcrypt.BCrypt;
import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsersFileTest {
    private static final String HASH = BCrypt.withDefaults().hashToString(4, "пароль:один".toCharArray());

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileAsWindowsSavesIt(String charset) throws IOException {
        UsersFile file = file("\uFEFF# staff\r\n\r\n Андреи\u0306 : " + HASH + " : Viewer, gateway \r\n", charset);
        assertThat(file.users().get("Андрей").identity().roles()).containsOnly(Role.VIEWER, Role.GATEWAY);
    }

    @Test
    void guessesNoCodePage() {
        assertThatThrownBy(
                        () -> file("Анна:" + HASH + ":viewer", "windows-1251").check())
                .hasMessageEndingWith("save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "b:plain-secret, expected name:hash:roles",
        "b:plain-secret:viewer, not a bcrypt hash",
        "b:HASH:plain-secret, the roles must be",
        "b:HASH:, the roles must be",
        ":HASH:viewer, a name starts with",
        "a:HASH:analyst, the same name"
    })
    void namesTheLineOfAMistakeWithoutQuotingIt(String line, String cause) {
        assertThatThrownBy(() -> file(("a:HASH:viewer\n" + line).replace("HASH", HASH), "UTF-8")
                        .check())
                .hasMessageContainingAll("line 2: ", cause)
                .hasMessageNotContainingAny("plain-secret", HASH);
    }

    @Test
    void changesOneUserAndKeepsTheRest() throws IOException {
        UsersFile file = file("# staff\na:" + HASH + ":gateway\nb:" + HASH + ":viewer\n", "UTF-8");
        Files.setPosixFilePermissions(file.path(), PosixFilePermissions.fromString("rw-r-----"));
        file.put("a", Set.of(), () -> "another password");

        assertThat(Passwords.matches("another password", file.users().get("a").hash()))
                .isTrue();
        assertThat(file.users().get("a").identity().roles()).containsOnly(Role.GATEWAY);
        assertThat(Files.getPosixFilePermissions(file.path())).hasSize(3);
        assertThatThrownBy(() -> file.put("c", Set.of(), () -> "long enough")).hasMessageContaining("--role");
        assertThatThrownBy(() -> file.put("a", Set.of(), () -> "short")).hasMessageContaining("at least 8");
        file.remove("a");
        assertThat(Files.readAllLines(file.path())).containsExactly("# staff", "b:" + HASH + ":viewer");
    }

    @Test
    void remembersALoginOnlyUntilItsUserIsRemoved() throws IOException {
        UsersFile file = file("a:" + HASH + ":viewer\nb:" + HASH + ":viewer", "UTF-8");
        var users =
                new Users(new Settings(Map.of(AccessSetup.USERS, file.path().toString())).get(AccessSettings.class));
        var passwords = new PasswordChecks(users);
        try {
            assertThat(login(passwords, "a", "пароль:один")).isInstanceOf(PasswordCheck.Right.class);
            for (String wrong : List.of("пароль", "", "x".repeat(200))) {
                assertThat(login(passwords, "a", wrong)).as(wrong).isEqualTo(new PasswordCheck.Wrong("a"));
            }
            file.remove("a");
            await().until(() -> login(passwords, "a", "пароль:один").equals(new PasswordCheck.Wrong("")));
        } finally {
            passwords.close();
            users.close();
        }
    }

    private static PasswordCheck login(PasswordChecks passwords, String name, String password) {
        return passwords.remembering(name, password, null).await().indefinitely();
    }

    private UsersFile file(String text, String charset) throws IOException {
        return new UsersFile(Files.writeString(folder.resolve("users"), text, Charset.forName(charset)));
    }
}
