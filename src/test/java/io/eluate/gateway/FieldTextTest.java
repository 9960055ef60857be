package io.eluate.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            preparation    | [{"aliquotMl":5.0,"flaskMl":100.0}]             | 5 mL in 100 mL
            preparation    | [{"sampleG":0.5012,"totalG":25.0},{"factor":2.0}] | 0.5012 g in 25 g and then × 2
            preparation    | []                                              | undiluted
            concentrations | {"glucose":4.02,"sucrose":4.0}                  | (glucose: 4.02, sucrose: 4)
            covers         | ["glucose","sucrose"]                           | (glucose, sucrose)
            sample         | "J-1042"                                        | J-1042
            excluded       |                                                 | none
            """)
    void saysAFieldAsAnAnalystWould(String field, String json, String words) {
        assertThat(FieldText.of(field, json)).isEqualTo(words);
    }
}
