package io.eluate.web.access;

import static io.eluate.web.access.AccessBeans.ADDRESS;
import static io.eluate.web.access.AccessBeans.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import io.eluate.web.access.Signing.Confirmation;
import io.quarkus.security.identity.SecurityIdentity;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SigningTest {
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
    void asksNothingWhereThereIsNoLogin() {
        SecurityIdentity local = Identity.LOCAL.builder().build();
        Signing signing = beans.signing(local);
        assertThat(signing.asksPassword()).isFalse();
        assertThat(signing.needsFreshLogin()).isFalse();
        assertThat(signing.confirm(null)).isEqualTo(Confirmation.CONFIRMED);
        assertThat(new Caller(local).isAuthenticated()).isFalse();
    }

    @Test
    void aUserWhoIsCalledLocalIsStillAsked() {
        SecurityIdentity namesake = Identity.LOCAL.loggedIn(Way.BASIC);
        assertThat(new Caller(namesake).isAuthenticated()).isTrue();
        assertThat(beans.signing(namesake).confirm(PASSWORD)).isEqualTo(Confirmation.WRONG_PASSWORD);
    }

    @Test
    void takesAUsersPasswordUntilTooManyWereWrong() {
        Signing signing = beans.signing(new Identity("reviewer", Set.of(Role.REVIEWER)).loggedIn(Way.FORM));
        assertThat(signing.asksPassword()).isTrue();
        assertThat(signing.needsFreshLogin()).isFalse();
        assertThat(signing.confirm(PASSWORD)).isEqualTo(Confirmation.CONFIRMED);
        assertThat(signing.confirm(null)).isEqualTo(Confirmation.WRONG_PASSWORD);
        assertThat(beans.fired).containsExactly(new LoginEvent(Kind.SIGNING_FAILED, "reviewer", Way.FORM, ADDRESS));

        for (int mistake = 2; mistake <= 5; mistake++) {
            assertThat(signing.confirm("x".repeat(100))).isEqualTo(Confirmation.WRONG_PASSWORD);
        }
        assertThat(signing.confirm(PASSWORD)).isEqualTo(Confirmation.TOO_MANY_ATTEMPTS);
    }

    @ParameterizedTest
    @CsvSource({
        "auth_time, -280, CONFIRMED",
        "auth_time, 30, CONFIRMED",
        "auth_time, -301, LOGIN_NOT_FRESH",
        "auth_time, 3600, LOGIN_NOT_FRESH",
        "nbf, 0, LOGIN_NOT_FRESH"
    })
    void judgesANewTokenByWhenItsHolderLoggedIn(String claim, long offset, Confirmation expected) throws Exception {
        long now = Instant.now().getEpochSecond();
        Signing signing =
                beans.signing(AccessBeans.holderOf("{\"iat\": %d, \"%s\": %d}".formatted(now, claim, now + offset)));
        assertThat(signing.asksPassword()).isFalse();
        assertThat(signing.needsFreshLogin()).isEqualTo(expected != Confirmation.CONFIRMED);
        assertThat(signing.confirm(PASSWORD)).isEqualTo(expected);
    }
}
