package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginLinksTest {
    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "https://elsewhere.example",
                "//elsewhere.example",
                "/\\elsewhere.example",
                "/\t/elsewhere.example",
                "/a\r\nSet-Cookie: b",
                "results",
                "/login/fresh",
                "/logout"
            })
    void returnsToTheFirstPageFromAnythingButALocalPage(String asked) {
        assertThat(LoginLinks.local(asked)).isEqualTo("/");
    }

    @Test
    void carriesAPagesOwnQuery() {
        assertThat(LoginLinks.to(LoginLinks.FRESH, "/results?a=1&b=%20"))
                .isEqualTo("/login/fresh?return=%2Fresults%3Fa%3D1%26b%3D%2520");
    }
}
