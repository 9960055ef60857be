package io.eluate.web.access;

import static io.eluate.web.access.AccessBeans.ADDRESS;
import static io.eluate.web.access.AccessBeans.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordChecksTest {
    private AccessBeans beans;

    @BeforeEach
    void wire(@TempDir Path folder) throws IOException {
        beans = new AccessBeans(folder);
    }

    @AfterEach
    void close() {
        beans.close();
    }

    @Test
    void guessesPauseAUserAtTheirAddressAlone() {
        assertThat(basic("analyst", PASSWORD, ADDRESS)).isInstanceOf(PasswordCheck.Right.class);
        guess("analyst", 5);
        assertThat(basic("analyst", PASSWORD, ADDRESS)).isInstanceOf(PasswordCheck.Paused.class);
        assertThat(basic("analyst", PASSWORD, "192.0.2.8")).isInstanceOf(PasswordCheck.Right.class);
        assertThat(basic("viewer", PASSWORD, ADDRESS)).isInstanceOf(PasswordCheck.Right.class);
    }

    @Test
    void aKnownGatewayPassesDuringAPause() {
        basic("gateway", PASSWORD, ADDRESS);
        guess("gateway", 5);
        assertThat(basic("gateway", PASSWORD, ADDRESS)).isInstanceOf(PasswordCheck.Right.class);
        assertThat(basic("gateway", "another", ADDRESS)).isInstanceOf(PasswordCheck.Paused.class);
    }

    @Test
    void guessesThatComeTogetherAreCountedInTurn() {
        assertThat(guess("analyst", 50))
                .filteredOn(PasswordCheck.Wrong.class::isInstance)
                .hasSize(5);
    }

    @Test
    void anUnknownNameIsPausedLikeAnyOtherAndIsNotRepeated() {
        assertThat(basic("nobody", PASSWORD, ADDRESS)).isEqualTo(new PasswordCheck.Wrong(""));
        assertThat(guess("nobody", 5)).last().isInstanceOf(PasswordCheck.Paused.class);
    }

    private List<PasswordCheck> guess(String name, int times) {
        List<Uni<PasswordCheck>> sent = IntStream.range(0, times)
                .mapToObj(number -> beans.passwords.remembering(name, "guess-" + number, ADDRESS))
                .toList();
        return sent.stream().map(check -> check.await().indefinitely()).toList();
    }

    private PasswordCheck basic(String name, String password, String address) {
        return beans.passwords.remembering(name, password, address).await().indefinitely();
    }
}
