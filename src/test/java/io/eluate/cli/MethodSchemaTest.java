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
    // Not static, or mutation testing would try every mutant on the same schema.
    private final String printed = Evaluated.ofCommand("method", "schema").out();
    private final Schema schema =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(printed);

    @Test
    void theManualsCopyIsTodays() {
        assertThat(Path.of("docs/schemas/method.schema.json"))
                .as("eluate method schema > docs/schemas/method.schema.json")
                .hasContent(printed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/resources/methods", "docs/examples/methods"})
    void soundFilesFit(String folder) throws IOException {
        assertThat(MoreFiles.listFiles(Path.of(folder)))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"minR2:, minr2:", "area-on-concentration, curved", "id: example-caffeine, id: FILL-IN"})
    void aSlipDoesNot(String sound, String faulty) throws IOException {
        String example = Files.readString(Path.of("docs/examples/methods/example-caffeine.yaml"));

        assertThat(schema.validate(example.replace(sound, faulty), InputFormat.YAML))
                .isNotEmpty();
    }
}
