package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodSchemaTest {
    private static final String PRINTED =
            Evaluated.ofCommand("method", "schema").out();
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(PRINTED);

    @Test
    void theManualsCopyIsTodays() {
        assertThat(Path.of("docs/schemas/method.schema.json"))
                .as("eluate method schema > docs/schemas/method.schema.json")
                .hasContent(PRINTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/resources/methods", "docs/examples/methods"})
    void soundFilesFit(String folder) throws IOException {
        assertThat(MoreFiles.listFiles(Path.of(folder)))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML))
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"minR2:, minr2:", "area-on-concentration, curved", "id: example-caffeine, id: FILL-IN"})
    void aSlipDoesNot(String sound, String faulty) throws IOException {
        String example = Files.readString(Path.of("docs/examples/methods/example-caffeine.yaml"));

        assertThat(SCHEMA.validate(example.replace(sound, faulty), InputFormat.YAML))
                .isNotEmpty();
    }
}
