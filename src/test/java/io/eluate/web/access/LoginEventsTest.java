package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.web.access.LoginEvent.Kind;
import io.eluate.web.access.LoginEvent.Way;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginEventsTest {
    @ParameterizedTest
    @CsvSource({
        "LOGIN, FORM, 100",
        "LOGIN, OIDC, 100",
        "LOGIN, BASIC, 1",
        "LOGIN, BEARER, 1",
        "LOGOUT, FORM, 100",
        "LOGIN_FAILED, BASIC, 20",
        "SIGNING_FAILED, FORM, 20"
    })
    void firesSoManyOfAHundredForEachUser(Kind kind, Way way, int expected, @TempDir Path folder) throws IOException {
        try (var beans = new AccessBeans(folder)) {
            for (int time = 0; time < 100; time++) {
                beans.events.fire(kind, "analyst", way, beans.exchange);
            }
            beans.events.fire(kind, "reviewer", way, beans.exchange);
            assertThat(beans.fired)
                    .hasSize(expected + 1)
                    .endsWith(new LoginEvent(kind, "reviewer", way, AccessBeans.ADDRESS));
        }
    }
}
