package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
    private final StringWriter output = new StringWriter();

    @Test
    void resultsThatDisagreeAreNoFailure() {
        assertThat(compare("--method gost-r-55339 --analyte nitrate 9 11 --format json"))
                .isZero();
        assertThat(output.toString())
                .contains("\"compatible\":false,\"observed\":20,\"limit\":14")
                .doesNotContain("mean");
    }

    @Test
    void comparesUnderALaboratorysOwnMethod() {
        assertThat(compare("--methods docs/examples/methods --method example-caffeine --analyte CAF 120 125,5"))
                .isZero();
        assertThat(output.toString()).contains("caffeine: compatible (Example SOP 12, 8.2)", "4.48 %", "122.75");
    }

    @Test
    void badInputIsNamed() {
        assertThat(compare("--method gost-1 --analyte nitrate 9 x")).isEqualTo(2);
        assertThat(output.toString()).contains("method is 'gost-1'; expected one of gost-r-53766", "x2 is 'x'");
    }

    private int compare(String arguments) {
        var writer = new PrintWriter(output);
        return Main.commandLine().setOut(writer).setErr(writer).execute(("compare " + arguments).split(" ", -1));
    }
}
