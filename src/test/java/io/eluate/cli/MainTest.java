package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    static Set<String> commands() {
        return Main.commandLine().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpHasAnExample(String command) {
        assertThat(run(command, "--help")).isZero();
        assertThat(out.toString())
                .contains("Example", "  eluate " + command + " ")
                .doesNotContain("Start with");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void tellsTheVersion(String command) {
        assertThat(run(command, "--version")).isZero();
        assertThat(out.toString()).matches("eluate \\d+\\.\\d+\\.\\d+\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            evalute runs.jsonl | eluate: Unknown command 'evalute'; did you mean evaluate? (see eluate --help)
            calibrate | eluate: Unknown command 'calibrate' (see eluate --help)
            serve --http-prot=80 | eluate serve: Unknown option '--http-prot'; did you mean --http-port? (see eluate serve --help)
            serve now | eluate serve: Unexpected argument 'now' (see eluate serve --help)
            compare --methd=x --analyte=y 1 2 | eluate compare: Unknown option '--methd'; did you mean --method? (see eluate compare --help)
            evaluate | eluate evaluate: Missing required parameter: 'FILE' (see eluate evaluate --help)
            """)
    void aMistakeGetsOneLine(String typed, String line) {
        assertThat(run(typed.split(" "))).isEqualTo(2);
        assertThat(err.toString().lines()).containsExactly(line);
    }

    private int run(String... words) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(words);
    }
}
