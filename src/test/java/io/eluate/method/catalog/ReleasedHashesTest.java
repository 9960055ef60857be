package io.eluate.method.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stored result that is revised under another hash gets a warning, so a new key must leave these alone. */
class ReleasedHashesTest {
    @ParameterizedTest
    @CsvSource({
        "gost-r-53766, 26a879eba2834ccec851c968ec17b6fd",
        "gost-r-55339, 4d47fcb6dc01d9d0afbc11844dadafda",
        "gost-34229, 3765cc85e424a7566c255098d41bcf7e",
        "gost-33277, 51a4b2afbefefe83c12bb8cace46e928",
        "gost-iso-11053, 48a32475914d99c6654940894b8f87e1"
    })
    void aBuiltInMethodKeepsTheHashThatItWasReleasedWith(String method, String hash) {
        assertThat(MethodCatalog.builtIn().method(method).orElseThrow().hash()).isEqualTo(hash);
    }
}
